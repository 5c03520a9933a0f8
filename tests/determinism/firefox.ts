import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';

/** The first Firefox on PATH or, if there is none, the name of the one to install. */
export const FIREFOX =
  ['firefox-esr', 'firefox'].find((name) => !spawnSync(name, ['--version']).error) ?? 'firefox-esr';

/** No traffic but the page's own, and nothing in front of the page. */
const QUIET = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'app.update.disabledForTesting': true,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.max_script_run_time': 0,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.server': '',
};

/** Whatever a newer Firefox adds to the list above goes to the page's server, which refuses it. */
const proxyTo = ({ hostname, port }) => ({
  'network.proxy.type': 1,
  'network.proxy.http': hostname,
  'network.proxy.http_port': Number(port),
  'network.proxy.ssl': hostname,
  'network.proxy.ssl_port': Number(port),
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
});

/**
 * Shows a loopback page in a headless Firefox until `outcome` settles, and gives its value.
 * Playwright drives only its own patched build, so the page has to report by itself.
 */
export async function showInFirefox(url, folder, outcome) {
  const prefs = Object.entries({ ...QUIET, ...proxyTo(new URL(url)) });
  const lines = prefs.map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  const profile = dirname(folder.write('firefox/user.js', lines.join('')));
  const firefox = spawn(FIREFOX, ['--headless', '--no-remote', '--profile', profile, url], {
    // A release build heeds `services.settings.server` only with the last of these.
    env: { ...process.env, HOME: folder.path, MOZ_CRASHREPORTER_DISABLE: '1', MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaints = '';
  firefox.stderr.on('data', (text) => (complaints += text));
  // Its child processes share the pipe, so by this event they too have let go of the profile.
  const closed = once(firefox, 'close');
  const stoppedEarly = closed.then(([code, signal]) => {
    throw new Error(`Firefox ended with ${signal ?? code} before the page reported.\n${complaints}`);
  });
  try {
    return await Promise.race([outcome, stoppedEarly]);
  } finally {
    firefox.kill('SIGKILL');
    await closed;
  }
}
