// Makes all of the game's pictures, sounds and maps: `node apps/demo/art/game/make.mjs`. It overwrites edits made in Tiled.
import { writeBackdrops } from './backdrops.mjs';
import { writeEffects } from './effects.mjs';
import { writeFont } from './font.mjs';
import { LAYOUTS } from './layouts.mjs';
import { writeMap } from './maps.mjs';
import { writeMusic } from './music.mjs';
import { writeOverlays } from './overlays.mjs';
import { writeScenery } from './scenery.mjs';
import { writeSprites } from './sprites.mjs';
import { writeTerrain } from './terrain.mjs';
import { THEMES } from './themes.mjs';
import { writeSpriteTileset, writeThemeTilesets } from './tilesets.mjs';

for (const [name, layout] of Object.entries(LAYOUTS)) writeMap(name, layout);
for (const [name, theme] of Object.entries(THEMES)) {
  writeBackdrops(name, theme);
  writeTerrain(name, theme);
  writeScenery(name, theme);
  writeThemeTilesets(name);
}
writeSprites();
writeSpriteTileset();
writeFont();
writeOverlays();
writeMusic();
writeEffects();
