import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { decode } from 'fast-png';

/** Starts a command that prints a loopback address, and gives that, its output so far, and the way to end it. */
export async function startServer(command, args, options) {
  const child = spawn(command, args, { ...options, detached: true });
  const server = { output: '', stop: () => void (child.exitCode === null && process.kill(-child.pid)) };
  server.url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        const found = /http:\/\/127\.0\.0\.1:\d+\//.exec((server.output += data));
        if (found) resolve(found[0]);
      });
    }
    child.on('exit', () => reject(new Error(server.output)));
  });
  return server;
}

/** Serves a folder as a plain host would: below a sub-path, and with no special headers. */
export async function hostPlainly(folder) {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  const server = createServer(async ({ url }, response) => {
    const name = /^\/games\/mine\/(.*)/.exec(url)?.[1].replace(/^$/, 'index.html');
    const body = name && (await readFile(join(folder, decodeURIComponent(name))).catch(() => undefined));
    response
      .writeHead(body ? 200 : 404, { 'content-type': types[extname(name ?? '')] ?? 'application/octet-stream' })
      .end(body);
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}/games/mine/`;
}

/** How many pixels of the page have this 0xRRGGBB. */
export async function pixelsOf(page, color) {
  const { data, channels } = decode(await page.screenshot());
  let count = 0;
  for (let at = 0; at < data.length; at += channels)
    count += Number(((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === color);
  return count;
}

export async function until(condition, what) {
  for (const end = Date.now() + 40_000; !(await condition()); await new Promise((done) => setTimeout(done, 100))) {
    if (Date.now() > end) throw new Error(`Gave up waiting until ${what}.`);
  }
}

/** The starter's grass, and its hero's cap. */
export const expectStarterDrawn = (page) =>
  until(
    async () => (await pixelsOf(page, 0x6cb85a)) > 10_000 && (await pixelsOf(page, 0xe0524d)) > 50,
    'the starter is drawn',
  );
