import { messageOf } from 'craton';
import { openGame } from './page.ts';

const status = document.querySelector('[role=status]') as HTMLElement;
const show = (error: unknown): void => void (status.textContent = messageOf(error));

openGame(document.querySelector('canvas') as HTMLCanvasElement, show).then((game) => {
  status.textContent = '';
  game.start();
}, show);
