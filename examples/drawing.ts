// Sprites, every kind of drawing, fades, reveals and particles, on one screen.
import { createGame, defineFunction, type Game, Position } from 'craton';
import { movement, tween } from 'craton/movement';
import {
  addClip,
  addSheet,
  attach,
  createImage,
  createView,
  type DrawFunction,
  fadeTo,
  graphics,
  playAnimation,
  renderer,
  reveal,
  spawnCustomDrawing,
  spawnEmitter,
  spawnImage,
  spawnRectangle,
  spawnText,
  spawnVideo,
  Sprite,
  typeText,
} from 'craton/render';

const clockFace = defineFunction<DrawFunction>('clockFace', (context, { world, width }) => {
  context.strokeStyle = '#7fe0c0';
  context.lineWidth = 8;
  context.arc(width / 2, width / 2, width / 2 - 4, 0, (world.time * 3) % (2 * Math.PI));
  context.stroke();
});

/** `video` is the key of a film to show, if you have one. */
export default async function drawing(canvas?: HTMLCanvasElement, assetRoot?: string, video?: string): Promise<Game> {
  const game = await createGame({
    assetRoot,
    plugins: [movement(), graphics(), ...(canvas ? [renderer({ canvas })] : [])],
  });
  const { world } = game;
  const view = createView(world, { background: 0x1c2230 });

  spawnRectangle(world, {
    x: 16,
    y: 16,
    width: 96,
    height: 64,
    radius: 14,
    fill: 0x2f7db5,
    pulseColor: 0x7a4fd0,
    pulsePeriod: 2,
    outline: 0xffffff,
    outlineWidth: 3,
    dash: 10,
    gap: 6,
  });
  createImage(world, 'checks', {
    data: Uint16Array.of(0xfd20, 0x3186, 0x3186, 0xfd20),
    width: 2,
    height: 2,
    format: 'RGB565',
  });
  const checks = spawnRectangle(world, { x: 128, y: 16, width: 96, height: 64, pattern: 'checks', patternScale: 8 });
  fadeTo(world, checks, 0.5, { duration: 2 });
  const house = spawnImage(world, {
    x: 240,
    y: 8,
    width: 96,
    height: 80,
    image: 'maps/props.png',
    sourceX: 64,
    sourceWidth: 32,
    scaling: 'whole',
  });
  reveal(world, house, 0, { side: 'bottom' });
  reveal(world, house, 1, { duration: 2, easing: 'easeOutCubic' });
  spawnCustomDrawing(world, clockFace, { x: 376, y: 16, width: 64, height: 64 });
  if (video) spawnVideo(world, { x: 368, y: 128, width: 96, source: video, loop: true });

  addSheet(world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  addClip(world, 'folk.png', 'walk', { frames: [0, 1, 2, 3] });
  const hero = world.spawn(Position({ x: 40, y: 190 }), Sprite({ image: 'folk.png', scaleX: 5, scaleY: 5 }));
  playAnimation(world, hero, 'walk');
  tween(world, hero, Position, 'x', { to: 160, duration: 3, yoyo: true, repeat: Infinity });
  attach(world, spawnText(world, { text: 'Zoë', anchorX: 0.5, anchorY: 1, bold: true, outlineWidth: 2 }), hero, {
    y: -6,
  });

  spawnEmitter(world, {
    ...{
      x: 290,
      y: 226,
      width: 30,
      height: 6,
      shape: 'ellipse',
      blend: 'add',
      rate: 400,
      life: [0.6, 1.4],
      size: [4, 10],
    },
    ...{ velocityX: [-16, 16], velocityY: [-50, -10], gravityY: -70, spin: [-4, 4] },
    ...{ color: 0xff9020, endColor: 0xc02010, startOpacity: 0.6, endOpacity: 0, endScale: 0.3 },
  });

  const text = 'Text is only ever text: <b>ça va</b>, 漢字 and 🎉. It wraps within its box, and can be typed out.';
  const caption = spawnText(world, {
    view,
    x: 16,
    y: 244,
    width: 448,
    height: 64,
    padding: 10,
    text,
    backgroundOpacity: 0.5,
    shadowOpacity: 1,
    shadow: 0x2f7db5,
  });
  typeText(world, caption, { rate: 80 });
  return game;
}
