/**
 * @typedef {import('./picture.mjs').Ramp} Ramp
 * @typedef {object} Theme
 * @property {'wood' | 'cave' | 'peak'} land What its backdrops and scenery show.
 * @property {Ramp} sky From the top to the horizon.
 * @property {{ x: number, y: number, radius: number, color: number }} [orb] The sun or the moon.
 * @property {number} stars
 * @property {boolean} [aurora]
 * @property {Ramp} hills From near to far.
 * @property {number} haze
 * @property {Ramp} rock
 * @property {Ramp} turf
 * @property {Ramp} leaves
 * @property {Ramp} water
 */

/** @satisfies {Record<string, Theme>} */
export const THEMES = {
  dusk: {
    land: 'wood',
    sky: [0x231a4a, 0x45266b, 0x8a3a7c, 0xd4587a, 0xf98e68, 0xffcf8a],
    orb: { x: 96, y: 158, radius: 25, color: 0xfff0c2 },
    stars: 140,
    hills: [0x47265a, 0x77366f, 0xb0507c],
    haze: 0xe87a78,
    rock: [0x1d1229, 0x2e1b38, 0x4c2a47, 0x74414f, 0xa3625a],
    turf: [0x27483f, 0x3f7544, 0x76ab47, 0xc3dc62],
    leaves: [0x6b2545, 0xa83a3e, 0xdb6435, 0xf59b3c, 0xffd166],
    water: [0x2a2c6b, 0x4553a8, 0xb9c4ff],
  },
  cave: {
    land: 'cave',
    sky: [0x060a1c, 0x0a1733, 0x0f2c4d, 0x14496a, 0x1b6f80, 0x2b9791],
    stars: 0,
    hills: [0x0c1a36, 0x102f4e, 0x164d69],
    haze: 0x22808a,
    rock: [0x090a1a, 0x161836, 0x292b58, 0x45467f, 0x6c6aab],
    turf: [0x14505c, 0x1d8a80, 0x3fcf9f, 0xaaffd6],
    leaves: [0x3d1f6b, 0x6f2fa0, 0xb04ac9, 0xf07fe0, 0xffd3f5],
    water: [0x0d3b5c, 0x1784a3, 0xa5f5ff],
  },
  frost: {
    land: 'peak',
    sky: [0x070822, 0x0d1238, 0x161f52, 0x22336e, 0x34508c, 0x5578ab],
    orb: { x: 850, y: 112, radius: 14, color: 0xeef4ff },
    stars: 700,
    aurora: true,
    hills: [0x172148, 0x26376b, 0x3d5490],
    haze: 0x5578ab,
    rock: [0x0e1024, 0x1b1f3d, 0x30365c, 0x4d557f, 0x7680a8],
    turf: [0x5f78b8, 0x9db8e8, 0xdceaff, 0xffffff],
    leaves: [0x0f2a3d, 0x16434f, 0x20625f, 0xb5cdf2, 0xf2f7ff],
    water: [0x1b3570, 0x3a6fc0, 0xd5ecff],
  },
  dawn: {
    land: 'peak',
    sky: [0x2f56a8, 0x5580c9, 0x94a0dc, 0xe6aec6, 0xffc9a3, 0xffeeb8],
    orb: { x: 130, y: 150, radius: 27, color: 0xfffbe3 },
    stars: 0,
    hills: [0x5b5899, 0x8677b3, 0xb793c2],
    haze: 0xffcdb5,
    rock: [0x251d3f, 0x3a2e57, 0x5a4675, 0x86658f, 0xba8da3],
    turf: [0x9a86c4, 0xdcb8dc, 0xffe9e6, 0xffffff],
    leaves: [0x1f3a52, 0x2a5a61, 0x3f8070, 0xf0cfe0, 0xfff6f0],
    water: [0x3a4f9e, 0x6f8fdb, 0xffffff],
  },
  gloom: {
    land: 'wood',
    sky: [0x080a14, 0x0f1322, 0x181e33, 0x232c45, 0x313d58, 0x44536e],
    stars: 0,
    hills: [0x121727, 0x1c2439, 0x29344c],
    haze: 0x394762,
    rock: [0x080912, 0x111320, 0x1e2133, 0x30344a, 0x484e66],
    turf: [0x15262e, 0x203c42, 0x35595a, 0x5c8580],
    leaves: [0x161a2b, 0x21273d, 0x2f3750, 0x424c68, 0x5c6885],
    water: [0x141c38, 0x24355e, 0x7488b5],
  },
};
