// The page. All that needs a browser is here, in page.ts, or behind the canvas that game.ts is given.
import { messageOf } from 'craton';
import { openGame } from './page.ts';

const status = document.querySelector('[role=status]') as HTMLElement;
const show = (error: unknown): void => void (status.textContent = messageOf(error));

openGame(document.querySelector('canvas') as HTMLCanvasElement, show).then((game) => {
  status.textContent = '';
  game.start();
}, show);
