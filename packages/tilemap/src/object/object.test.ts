import {
  bool,
  defineComponent,
  definePrefab,
  entity,
  f32,
  json,
  oneOf,
  Position,
  string,
  u8,
  u32,
} from '@craton/ecs-core';
import {
  findLayer,
  findObject,
  getProperty,
  MapObject,
  objectOutline,
  objectShapes,
  objectsOf,
  OnLayer,
  spawnMap,
  TextObject,
} from '../index.ts';
import { load, newGame, objectLayer, properties, spawn, tileset, tmx } from '../test-support/maps.ts';

const corners = (points) =>
  points.map(({ x, y }) => [x, y].map((value) => Math.round(value * 100) / 100 + 0).join()).join(' ');

async function spawnObject(object, { header, tiles = tileset(), ...options } = {}) {
  const made = await spawn(tmx(tiles + objectLayer(object), header), options);
  return { ...made, object: objectsOf(made.world, made.map)[0] };
}

describe('objects', () => {
  test.each([
    ['rectangle', '<object x="1" y="2" width="4" height="2"/>', '1,2 5,2 5,4 1,4'],
    ['rectangle', '<object x="1" y="2" width="4" height="2" rotation="90"/>', '1,2 1,6 -1,6 -1,2'],
    ['point', '<object x="1" y="2"><point/></object>', '1,2'],
    ['polygon', '<object x="1" y="2"><polygon points="0,0 3,0 0,-3"/></object>', '1,2 4,2 1,-1'],
    ['polyline', '<object x="1" y="2"><polyline points="0,0 3,1"/></object>', '1,2 4,3'],
    ['tile', '<object gid="1" x="1" y="20" width="4" height="16"/>', '1,4 5,4 5,20 1,20'],
    ['text', '<object width="4" height="2"><text>a</text></object>', '0,0 4,0 4,2 0,2'],
  ])('that are a %s have their outline: %s', async (shape, xml, outline) => {
    const { world, object } = await spawnObject(xml);
    expect([world.get(object, MapObject).shape, corners(objectOutline(world, object))]).toEqual([shape, outline]);
  });

  test.each([
    ['ellipse', ({ x, y }) => Math.hypot((x - 10) / 10, (y - 2) / 2)],
    ['capsule', ({ x, y }) => Math.hypot(Math.max(0, Math.abs(x - 10) - 8), y - 2) / 2],
  ])('that are round have every corner on their %s', async (shape, distance) => {
    const { world, object } = await spawnObject(`<object width="20" height="4"><${shape}/></object>`);
    const distances = objectOutline(world, object).map((point) => distance(point).toFixed(5));
    expect(new Set(distances)).toEqual(new Set(['1.00000']));
  });

  test('lie along the axes of an isometric or oblique map', async () => {
    const square = '<object x="8" y="0" width="8" height="8"/>';
    const isometric = await spawnObject(square, { header: { orientation: 'isometric', tilewidth: 16 } });
    expect(corners(objectOutline(isometric.world, isometric.object))).toBe('24,4 32,8 24,12 16,8');
    const oblique = await spawnObject(square, { header: { orientation: 'oblique', skewx: 4 } });
    expect(corners(objectOutline(oblique.world, oblique.object))).toBe('8,0 16,0 20,8 12,8');
  });

  test('are entities on their layer, placed in the world', async () => {
    const layer = objectLayer('<object id="4" name="a" class="Door" x="1" y="2" visible="0" opacity="0.5"/>', {
      offsetx: 10,
      offsety: 0,
    });
    const { world, map } = await spawn(tmx(`<group offsetx="100" offsety="0">${layer}</group>`), { place: { y: 50 } });
    const object = findObject(world, map, 'a');
    expect(world.get(object, Position)).toMatchObject({ x: 111, y: 52 });
    expect(world.get(object, MapObject)).toMatchObject({ id: 4, className: 'Door', visible: false, opacity: 0.5 });
    expect(world.get(object, OnLayer).layer).toBe(findLayer(world, 'Things'));
  });

  test('keep their text and its style', async () => {
    const { world, object } = await spawnObject(
      '<object><text fontfamily="Serif" pixelsize="9" bold="1" color="#00ff00" valign="bottom">a\n b</text></object>',
    );
    expect(world.get(object, TextObject)).toMatchObject({
      text: 'a\n b',
      fontFamily: 'Serif',
      fontSize: 9,
      bold: true,
      color: 0xff00,
      verticalAlign: 'bottom',
    });
  });

  test("scale and align their tile's collision shapes", async () => {
    const tiles = tileset('<tile id="0"><objectgroup><object width="4" height="4"/></objectgroup></tile>', {
      objectalignment: 'center',
    });
    const { world, object } = await spawnObject('<object gid="1" x="20" y="20" width="16" height="16"/>', { tiles });
    expect(corners(objectShapes(world, object)[0].points)).toBe('12,12 20,12 20,20 12,20');
  });
});

describe('classes', () => {
  const Door = defineComponent('Door', {
    to: entity(),
    locked: bool(),
    label: string(),
    glow: u32(7),
    side: oneOf(['in', 'out']),
    keys: json([]),
  });
  const Health = defineComponent('Health', { value: f32(100), lives: u8(1) });
  const Armor = defineComponent('Armor', { value: f32() });
  const Guard = definePrefab('Guard', Health({ lives: 3 }), Armor, Position({ x: 999 }));
  const classes = [Door, Guard, Health];
  const objectOf = (type, ...list) => `<object id="1" type="${type}" x="5">${properties(...list)}</object>`;

  test('fill a component, references to later objects included, and leave every property readable', async () => {
    const door = objectOf(
      'Door',
      ['to', 2, 'object'],
      ['locked', true, 'bool'],
      ['label', 'Inn'],
      ['glow', '#ff102030', 'color'],
      ['side', 'out'],
      ['other', 1, 'int'],
    );
    const { world, map, object } = await spawnObject(`${door}<object id="2"/>`, { classes });
    expect(world.get(object, Door)).toEqual({
      to: findObject(world, map, 2),
      locked: true,
      label: 'Inn',
      glow: 0x102030,
      side: 'out',
      keys: [],
    });
    expect(['other', 'to'].map((name) => getProperty(world, object, name))).toEqual([1, 2]);
  });

  test("spawn a prefab at the object's place, under any class name", async () => {
    const { world, object } = await spawnObject(objectOf('sentry', ['Armor.value', 2, 'int']), {
      classes: { sentry: Guard },
    });
    expect([Health, Armor, Position].map((component) => world.get(object, component))).toMatchObject([
      { value: 100, lives: 3 },
      { value: 2 },
      { x: 5 },
    ]);
  });

  test('take a class-typed property as a component, and a list as a JSON field', async () => {
    const list = `<property name="life" type="class" propertytype="Health">${properties(['value', 5, 'int'])}</property><property name="keys" type="list"><item value="red"/></property>`;
    const { world, object } = await spawnObject(`<object type="Door"><properties>${list}</properties></object>`, {
      classes,
    });
    expect([world.get(object, Health).value, world.get(object, Door).keys]).toEqual([5, ['red']]);
  });

  test("come from an object's tile, and apply to layers and maps", async () => {
    const tiles = tileset(`<tile id="0" type="Health">${properties(['value', 9, 'int'])}</tile>`);
    const { world, map } = await spawn(
      tmx(tiles + objectLayer('<object id="1" gid="1"/>', { class: 'Health' }), { class: 'Door' }),
      { classes },
    );
    expect(world.get(findObject(world, map, 1), Health).value).toBe(9);
    expect([world.has(findLayer(world, 'Things'), Health), world.has(map, Door)]).toEqual([true, true]);
  });

  test("turn an enum's number into its word", async () => {
    const files = {
      project: { propertyTypes: [{ name: 'Side', type: 'enum', storageType: 'int', values: ['in', 'out'] }] },
    };
    const door =
      '<object type="Door"><properties><property name="side" type="int" propertytype="Side" value="1"/></properties></object>';
    const { world, object } = await spawnObject(door, { classes, files, project: 'project' });
    expect(world.get(object, Door).side).toBe('out');
  });

  test('warn of a reference to an object that is not there', async () => {
    const { world, object, warnings } = await spawnObject(objectOf('Door', ['to', 9, 'object']), { classes });
    expect([world.get(object, Door).to, warnings]).toEqual([undefined, [expect.stringContaining('object 9')]]);
  });

  test.each([
    [objectOf('Health', ['lives', 300, 'int']), /object 1, property "lives".*Health\.lives must be.*300/],
    [objectOf('Health', ['value', 'lots']), /Health\.value must be.*"lots"/],
    [objectOf('Door', ['to', 2, 'int']), /Door\.to must be an object reference/],
    [objectOf('Door', ['side', 'up']), /Door\.side must be.*"up"/],
    [objectOf('Guard', ['value', 1, 'int']), /Health\.value or Armor\.value/],
  ])('refuse a property that does not fit, and spawn nothing (%#)', async (object, cause) => {
    const [loaded, { world }] = [await load(tmx(objectLayer(object))), await newGame()];
    expect(() => spawnMap(world, loaded, { classes })).toFailWith('file-malformed', cause);
    expect(world.entityCount).toBe(0);
  });
});
