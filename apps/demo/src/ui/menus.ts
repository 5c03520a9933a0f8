import { Position } from 'craton';
import { tween } from 'craton/movement';
import { spawnImage } from 'craton/render';
import { Option, Progress, Stage } from '../components.ts';
import { FIRST_LEVEL, placeOf, SAVED } from '../places.ts';
import { clockOf } from './hud.ts';
import { GOLD, label, MIST, type Panel, PLATE } from './panel.ts';

const ROW = 20;

function addOptions(panel: Panel, top: number, options: Record<string, string>): void {
  // A drawing can be pointed at only if it has a size.
  const box = { width: 112 * panel.scale, height: ROW * panel.scale, verticalAlign: 'center', ...PLATE } as const;
  Object.entries(options).forEach(([text, to], row) =>
    panel.world.add(label(panel, text, panel.width / 2, top + row * (ROW + 2), box), Option({ label: text, to })),
  );
}

function addLogo({ world, view, scale, width }: Panel, top: number): void {
  const box = {
    x: Math.round((width / 2) * scale),
    y: top * scale,
    width: 132 * scale,
    height: 72 * scale,
    anchorX: 0.5,
  };
  const logo = spawnImage(world, { view, image: 'game/logo.png', ...box });
  tween(world, logo, Position, 'y', {
    to: box.y - 3 * scale,
    duration: 1.6,
    easing: 'easeInOutSine',
    yoyo: true,
    repeat: Infinity,
  });
}

export function addMenu(panel: Panel): void {
  const { world, scene } = panel;
  const { screen } = placeOf(world);
  const [middle, bottom] = [panel.width / 2, scene.y + scene.height];
  const top = Math.round(scene.y + (scene.height - 228) / 2);
  const resume = world.resource(Stage).canContinue ? { Continue: SAVED } : undefined;
  const { sparks, sparksSeen } = world.resource(Progress);
  if (screen === 'title') {
    addLogo(panel, top);
    label(panel, 'Three beacons have gone dark.', middle, top + 76);
    addOptions(panel, top + 96, { ...resume, 'New game': FIRST_LEVEL });
    const help = panel.width < 300 ? '' : '← → run   ·   Space or Ⓐ jump   ·   R or Ⓧ rewind   ·   P pause';
    label(panel, `${help}\nMade with Craton`, middle, bottom - 32, { color: MIST });
    return;
  }
  const hasWon = screen === 'won';
  label(panel, hasWon ? 'The sun is up!' : 'Snuffed out', middle, top + 20, {
    size: 3,
    outlineWidth: 2 * panel.scale,
    color: hasWon ? GOLD : MIST,
  });
  const moral = hasWon ? 'All three beacons burn again.' : 'But a lantern still burns for you.';
  label(panel, `${moral}\n${sparks} of ${sparksSeen} sparks in ${clockOf(world)}`, middle, top + 58, {
    ...PLATE,
    padding: 5 * panel.scale,
  });
  addOptions(panel, top + 100, { ...resume, 'Back to the title': 'title' });
}
