import makeGame from './game.ts';

const game = await makeGame(document.querySelector('canvas') ?? undefined);
await game.ready();
game.start();
