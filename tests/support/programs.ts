import { execFileSync, spawnSync } from 'node:child_process';

const OPTIONS = { env: { ...process.env, QT_QPA_PLATFORM: 'offscreen' }, stdio: 'pipe' };

export const run = (program, ...args) => execFileSync(program, args, OPTIONS);

/** As `describe`, for tests that need another program. Without it they skip and say so, or with CI=true fail. */
export function describeWith(program, title, body) {
  if (!spawnSync(program, ['--version'], OPTIONS).error) return describe(title, body);
  const message = `"${title}" needs ${program}, which is not installed.`;
  if (process.env.CI === 'true') {
    return test(title, () => {
      throw new Error(message);
    });
  }
  process.stderr.write(`Skipped: ${message}\n`);
  describe.skip(title, body);
}
