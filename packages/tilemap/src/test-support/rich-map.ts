import { csvLayer, objectLayer, properties, tileset, tmx, tsx } from './maps.ts';

const STATS = `<properties><property name="stats" type="class" propertytype="Stats">
  ${properties(['glow', '#ff102030', 'color'], ['hp', 5, 'int'], ['icon', 'sheet.png', 'file'], ['speed', 2, 'float'])}</property></properties>`;

export const RICH_FILES = {
  'props.tsx': tsx('<tile id="0" type="Crate"/>', { name: 'props' }),
  'crate.tx': `<template><tileset firstgid="1" source="props.tsx"/><object name="crate" gid="1" width="8" height="8">${properties(['full', true, 'bool'])}</object></template>`,
};

/** A little of all that Tiled 1.8 writes, and some that it does not know. */
export const RICH_TMX = tmx(
  `<editorsettings><export target="out/level.lua" format="lua"/></editorsettings>
  <properties><property name="notes">two &amp; a
half</property><property name="music" type="file" value="audio/a b.ogg"/></properties>
  ${tileset(`<tileoffset x="1" y="-2"/>
    <tile id="1" type="Water" probability="0.5">${STATS}
      <objectgroup draworder="index" id="2"><object id="1" x="1" y="2" width="3" height="4"/></objectgroup>
      <animation><frame tileid="1" duration="100"/><frame tileid="2" duration="200"/></animation></tile>
    <wangsets><wangset name="paths" type="corner" tile="-1">
      <wangcolor name="sand" color="#ff0000" tile="-1" probability="1">${STATS}</wangcolor>
      <wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>${STATS}</wangset></wangsets>`)}
  <tileset firstgid="17" source="props.tsx"/>
  <group id="1" name="Back" offsetx="4" offsety="-3.5" opacity="0.3" locked="1">
    ${csvLayer([1, 0x8000_0002, 0, 17], { id: 2, tintcolor: '#ff8040', parallaxx: 0.1, mood: 'calm' })}
    <imagelayer id="3" name="Sky" visible="0"><image source="sheet.png" trans="ff00ff" width="32" height="32"/></imagelayer>
  </group>
  ${objectLayer(
    `<object id="1" name="door" type="Door" x="1.1" y="2.2" width="3.3" height="4" rotation="33.3">${properties(['to', 2, 'object'])}</object>
    <object id="2" x="5" y="6"><point/></object>
    <object id="3" x="0" y="0"><polygon points="0,0 8.5,0 4,-8"/></object>
    <object id="4" x="1" y="1" width="40" height="20"><text wrap="1" color="#ff0000" halign="center"> Hi &lt;you&gt; </text></object>
    <object id="5" template="crate.tx" x="8" y="16"/>
    <object id="6" gid="1073741827" x="0" y="8" width="16" height="8" visible="0"><script lang="lua">open()</script></object>`,
    { id: 4, color: '#00ff00', draworder: 'index' },
  )}`,
  {
    version: '1.8',
    renderorder: 'right-down',
    infinite: 0,
    backgroundcolor: '#80102030',
    nextlayerid: 9,
    nextobjectid: 20,
    studio: 'ours',
  },
);
