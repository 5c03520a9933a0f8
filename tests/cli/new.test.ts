import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { CLI, useCraton } from './craton.ts';

const { folder, craton, succeed, pathOf } = useCraton();
const read = (name) => readFileSync(pathOf(name), 'utf8');
const runTests = (cwd) =>
  new Promise((resolve) =>
    execFile(process.execPath, [CLI, 'test'], { cwd: pathOf(cwd) }, (error, stdout, stderr) =>
      resolve([error?.code ?? 0, stdout + stderr]),
    ),
  );

test("a new project's test passes, and a failure names its line", async () => {
  expect(await succeed('new My<Game>')).toContain('npm run dev');
  expect(JSON.parse(read('My<Game>/package.json')).name).toBe('my-game');
  expect(read('My<Game>/index.html')).toContain('<title>My&#60;Game&#62;</title>');
  expect(await runTests('My<Game>')).toEqual([0, expect.stringContaining('pass 1')]);

  folder.write('My<Game>/src/collect.ts', read('My<Game>/src/collect.ts').replace('+=', '+= 1 +'));
  const line =
    read('My<Game>/src/game.test.ts')
      .split('\n')
      .findIndex((text) => text.includes('.score')) + 1;
  expect(await runTests('My<Game>')).toEqual([1, expect.stringContaining(`src/game.test.ts:${line}:`)]);
  expect(await runTests('My<Game>/vendor')).toEqual([1, expect.stringContaining('no *.test.ts')]);
});

test('a test can start a thread whose body is TypeScript', async () => {
  folder.write('threaded/body.ts', `import { threadMain } from 'craton/threads'; threadMain((n: number) => n + 1);`);
  folder.write(
    'threaded/a.test.ts',
    `import { startThread } from 'craton/threads';
    console.log('result', await startThread(new URL('body.ts', import.meta.url), { data: 4 }).joinAsync());`,
  );
  expect(await runTests('threaded')).toEqual([0, expect.stringContaining('result 5')]);
});

test('it joins other files, and overwrites none', async () => {
  folder.write('used/notes.txt', 'mine');
  folder.write('used/src/game.ts', 'mine');
  expect(await craton('new used')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('it already has src/game.ts'),
  });
  expect(readdirSync(pathOf('used'), { recursive: true }).sort()).toEqual(['notes.txt', 'src', 'src/game.ts']);
  expect(await craton('new used/notes.txt')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('a file is in the way'),
  });

  folder.write('free/notes.txt', 'mine');
  await succeed('new free');
  expect([read('free/notes.txt'), read('used/src/game.ts')]).toEqual(['mine', 'mine']);
});

test("the starter's Tiled project is what its classes give", async () => {
  await succeed('new typed');
  await succeed('types typed/src/classes.ts -o fresh.tiled-project');
  expect(read('typed/public/game.tiled-project')).toBe(read('fresh.tiled-project'));
});
