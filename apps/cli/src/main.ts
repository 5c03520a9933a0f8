import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { messageOf } from 'craton';
import { printableLines } from './terminal.ts';

const { description, version } = createRequire(import.meta.url)('craton/package.json');
const BAD_INPUT = 1;
const BAD_USAGE = 2;

/** Parses `count` numbers, split by `separator`, that all pass `isValid`. */
function numbers(
  expected: string,
  counts: number[],
  isValid: (value: number, index: number) => boolean,
  separator = ',',
) {
  return (text: string): number[] => {
    const values = text.split(separator).map((part) => (part.trim() === '' ? NaN : Number(part)));
    if (
      counts.includes(values.length) &&
      values.every((value, index) => Number.isFinite(value) && isValid(value, index))
    )
      return values;
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

const number = (expected: string, isValid: (value: number) => boolean) => (text: string) =>
  numbers(expected, [1], isValid)(text)[0];
const PROJECT = [
  '--project <file>',
  'the .tiled-project with class defaults (default: the nearest one above the map)',
] as const;

const program = new Command('craton')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('(add --help for the usage)');

const portNumber = number('a port number', (port) => Number.isInteger(port) && port >= 0 && port < 65_536);

// Each command's code loads only when it runs.
program
  .command('new')
  .description('start a game: a map, a hero, a system and a test; it overwrites no file')
  .argument('<dir>', 'the folder to make it in')
  .action(async (folder) => (await import('./commands/new.ts')).newProject(folder));

program
  .command('dev')
  .description('serve a game, and follow each save of its code and its maps')
  .argument('[dir]', 'the project, with its index.html', '.')
  .addOption(
    new Option('--port <number>', 'the loopback port (default: 8080, or any free one)')
      .env('PORT')
      .argParser(portNumber),
  )
  .option('--no-open', 'only print the address')
  .action(async (folder, options) => (await import('./commands/dev.ts')).dev(folder, options));

program
  .command('build')
  .description('bundle a game into a folder that any web server can serve')
  .argument('[dir]', 'the project, with its index.html', '.')
  .option('-o, --output <dir>', "the folder to write (default: the project's dist)")
  .action(async (folder, options) => (await import('./commands/build.ts')).build(folder, options));

program
  .command('test')
  .description("run a game's tests, headless, with Node's test runner")
  .argument('[files...]', 'TypeScript or JavaScript (default: each *.test.ts and *.test.js below this folder)')
  .action(async (files) => (await import('./commands/test.ts')).test(files));

program
  .command('types')
  .description("write a game's components and prefabs into a Tiled project, as custom types")
  .argument('<module>', 'a TypeScript or JavaScript module that exports `classes`')
  .requiredOption('-o, --output <file>', 'the .tiled-project to update, or to make')
  .action(async (module, options) => (await import('./commands/types.ts')).types(module, options));

program
  .command('inspect')
  .description('load a map into a world and say what is in it, with any problems')
  .argument('<map>', 'a TMX or TMJ map, a .world, or a zip from `craton pack`')
  .option('--json', 'print JSON, and nothing else, on stdout')
  .option('--cells', 'list each cell that has a tile')
  .option(...PROJECT)
  .action(async (map, options) => (await import('./commands/inspect.ts')).inspect(map, options));

program
  .command('render')
  .description("draw a map to a PNG with the game's own renderer, in a headless browser")
  .argument('<map>', 'a TMX or TMJ map, a .world, or a zip from `craton pack`')
  .requiredOption('-o, --output <file>', 'the PNG to write')
  .option(
    '--rect <x,y,w,h>',
    "the part to draw, in the map's pixels (default: all that is drawn)",
    numbers('four numbers, with the width and height above 0', [4], (value, index) => index < 2 || value > 0),
  )
  .option(
    '--hide-layer <name>',
    'leave out the layers of this name, in any case; repeatable',
    (name, names: string[] = []) => [...names, name],
  )
  .option(
    '--zoom <factor>',
    '2 magnifies',
    number('a number above 0', (value) => value > 0),
    1,
  )
  .option(
    '--time <seconds>',
    'the moment of tile animations',
    number('a number of 0 or more', (value) => value >= 0),
    0,
  )
  .option('--background', "paint the map's background colour")
  .action(async (map, options) => (await import('./commands/render.ts')).render(map, options));

program
  .command('view')
  .description('open a map in a browser, and reload it when Tiled saves')
  .argument('<map>', 'a TMX or TMJ map, a .world, or a zip from `craton pack`')
  .option('--port <number>', 'the loopback port (default: any free one)', portNumber)
  .option('--no-open', 'only print the address')
  .option(...PROJECT)
  .action(async (map, options) => (await import('./commands/view.ts')).view(map, options));

program
  .command('convert')
  .description('turn TMX into TMJ or TSX into TSJ and back, or a PNG or BMP into a map with its tileset')
  .argument('<in>', 'a map, a tileset or a picture')
  .argument('<out>', 'a .tmx, .tmj, .json, .tsx or .tsj file')
  .option(
    '--tile-size <pixels>',
    "a picture's cells, as 16 or 16x24 (default: 16)",
    numbers(
      'one or two whole numbers, such as 16 or 16x24',
      [1, 2],
      (value) => Number.isInteger(value) && value > 0,
      'x',
    ),
  )
  .action(async (input, output, options) => (await import('./commands/convert.ts')).convert(input, output, options));

program
  .command('pack')
  .description('zip maps with their tilesets, templates and images, or whole folders')
  .argument('<inputs...>', 'maps, .world files and folders; loading the zip opens the first map')
  .option(
    '-o, --output <file>',
    "the zip to write (default: a last argument that ends in .zip, or the first input's name)",
  )
  .option(...PROJECT)
  .action(async (inputs, options) => (await import('./commands/pack.ts')).pack(inputs, options));

const tickCount = (least: number): ((text: string) => number) =>
  number(
    `a whole number from ${least} to 1000000`,
    (value) => Number.isInteger(value) && value >= least && value <= 1e6,
  );

program
  .command('bench')
  .description('time each system of a game, slowest first')
  .argument('<game>', 'a TypeScript or JavaScript module whose default export returns an unstarted game')
  .option('--ticks <count>', 'how many ticks to measure', tickCount(1), 600)
  .option('--warm-up <count>', 'how many ticks to run first (default: as many, up to 600)', tickCount(0))
  .option('--browser', 'run in a headless browser, give the function a canvas, and draw after each tick')
  .option('--json', 'print JSON, and nothing else, on stdout')
  .option('--html <file>', 'write a report with charts')
  .option('--trace <file>', "write a trace for Chrome's performance panel or Perfetto")
  .option('--baseline <file>', 'compare with the output of an earlier --json, and exit 1 if a system is slower')
  .option(
    '--threshold <percent>',
    'the least slowing that counts against the baseline',
    number('a number of 0 or more', (value) => value >= 0),
    25,
  )
  .action(async (game, options) => (await import('./commands/bench.ts')).bench(game, options));

program
  .command('replay')
  .description('play a recording through a game, and name the first tick that differs')
  .argument('<game>', 'a TypeScript or JavaScript module whose default export returns an unstarted game')
  .argument('<file>', 'a recording from `recordReplay`')
  .option('--json', 'print JSON, and nothing else, on stdout')
  .action(async (game, file, options) => (await import('./commands/replay.ts')).replay(game, file, options));

// A reader that stops early, as `head` does, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : BAD_INPUT));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  else {
    console.error(`craton: ${printableLines(messageOf(error))}`);
    process.exitCode = (error as { code?: unknown }).code === 'invalid-option' ? BAD_USAGE : BAD_INPUT;
  }
}
