import { readdirSync } from 'node:fs';
import { useCraton } from './craton.ts';

const { folder, craton, succeed } = useCraton();
folder.write('broken.tmx', '<map><layer name="Ground">');
folder.write('land.world', { maps: [] });

test.each(['inspect', 'render', 'view', 'convert', 'pack', 'replay'])('%s has --help', async (command) => {
  expect(await succeed(`${command} --help`)).toContain(`Usage: craton ${command}`);
});

test.each([
  [2, '', 'Usage'],
  [2, 'paint', 'unknown command'],
  [2, 'inspect', 'missing required argument'],
  [2, 'inspect simple.tmx --jsno', '--json'],
  [2, 'render simple.tmx', '--output'],
  [2, 'render simple.tmx -o a.png --rect=0,0,0,5', 'above 0'],
  [2, 'view simple.tmx --port=70000', 'port'],
  [2, 'convert simple.tmx a.png', 'craton render'],
  [2, 'pack simple.tmx -o a.tar', '.zip'],
  [1, 'inspect gone.tmx --json', /gone\.tmx.*no such file/],
  [1, 'inspect broken.tmx', /broken\.tmx.*layer "Ground"/],
  [1, 'render broken.tmx -o a.png', 'broken.tmx'],
  [1, 'render simple.tmx -o sheet.png', "map's own files"],
  [1, 'render simple.tmx -o a.png --zoom=5000', 'limit of'],
  [1, 'view broken.tmx', 'broken.tmx'],
  [1, 'convert land.world a.tmj', 'is a world'],
  [1, 'pack simple.tmx gone.tmx', 'gone.tmx'],
])('exit code %i, with the cause on stderr and nothing written: craton %s', async (expected, line, cause) => {
  const before = readdirSync(folder.path);
  const { code, stdout, stderr } = await craton(line);
  expect([code, stdout, readdirSync(folder.path)]).toEqual([expected, '', before]);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});
