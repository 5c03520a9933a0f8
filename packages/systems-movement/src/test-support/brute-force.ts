// A slow model of collision's geometry. It works on whole outlines, and shares no code with the kernel.
import { Position } from '@craton/ecs-core';
import { cellOutline, cellShapes, cellsOf, getCell, getTile, MapObject, objectOutline } from '@craton/tilemap';
import { Body } from '../index.ts';

export const along = (point, way, times) => ({ x: point.x + way.x * times, y: point.y + way.y * times });
export const dot = (a, b) => a.x * b.x + a.y * b.y;
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const cross = (a, b) => a.x * b.y - a.y * b.x;
const edgesOf = ({ points, isOpen }) => points.map((to, index) => [points.at(index - 1), to]).slice(isOpen ? 1 : 0);

/** A body's shape, as a box with half sizes that is rounded by a radius. One or the other is 0. */
export function figureOf(world, e) {
  const { x, y } = world.get(e, Position);
  const { shape, width, height, offsetX, offsetY } = world.get(e, Body);
  const size =
    shape === 'circle' ? { halfX: 0, halfY: 0, radius: width / 2 } : { halfX: width / 2, halfY: height / 2, radius: 0 };
  return { x: x + offsetX, y: y + offsetY, ...size };
}

export function outlineOfBody(world, entity) {
  const { shape, oneWay } = world.get(entity, Body);
  if (shape === 'object')
    return {
      entity,
      oneWay,
      points: objectOutline(world, entity),
      isOpen: world.get(entity, MapObject).shape === 'polyline',
    };
  const figure = figureOf(world, entity);
  return shape === 'circle' ? { entity, oneWay, circle: figure } : { entity, oneWay, points: cornersOf(figure) };
}

export function outlinesOfLayer(world, entity) {
  return [...cellsOf(world, entity)].flatMap(({ column, row }) => {
    const cell = { column, row };
    const { solid, oneWay } = getTile(world, entity, getCell(world, entity, cell)).properties;
    const shapes = cellShapes(world, entity, cell);
    if (shapes.length === 0)
      return solid || oneWay ? [{ entity, oneWay, points: cellOutline(world, entity, cell) }] : [];
    return shapes.map(({ source, points }) => ({ entity, points, isOpen: source.shape === 'polyline' }));
  });
}

export const shifted = (outline, by) => ({ ...outline, points: outline.points.map((point) => along(point, by, 1)) });

function cornersOf({ x, y, halfX, halfY }) {
  return [-1, 1, 1, -1].map((side, index) => ({ x: x + side * halfX, y: y + (index < 2 ? -halfY : halfY) }));
}

function contains(outline, point) {
  if (outline.circle) return distance(outline.circle, point) < outline.circle.radius;
  if (outline.isOpen) return false;
  const crossed = edgesOf(outline).filter(
    ([a, b]) => a.y > point.y !== b.y > point.y && point.x < a.x + ((b.x - a.x) * (point.y - a.y)) / (b.y - a.y),
  );
  return crossed.length % 2 === 1;
}

function distanceToEdge(point, a, b) {
  const way = along(b, a, -1);
  const fraction = dot(along(point, a, -1), way) / dot(way, way) || 0;
  return distance(point, along(a, way, Math.max(0, Math.min(1, fraction))));
}

function edgeMeetsBox(a, b, { x, y, halfX, halfY }) {
  if (Math.min(a.x, b.x) > x + halfX || Math.max(a.x, b.x) < x - halfX) return false;
  if (Math.min(a.y, b.y) > y + halfY || Math.max(a.y, b.y) < y - halfY) return false;
  const way = along(b, a, -1);
  return Math.abs(cross(way, { x: x - a.x, y: y - a.y })) <= halfX * Math.abs(way.y) + halfY * Math.abs(way.x);
}

/** How deep two figures are in each other, or minus their distance. */
function depthBetween(a, b) {
  const gapX = Math.abs(a.x - b.x) - a.halfX - b.halfX;
  const gapY = Math.abs(a.y - b.y) - a.halfY - b.halfY;
  return a.radius + b.radius - (gapX > 0 && gapY > 0 ? Math.hypot(gapX, gapY) : Math.max(gapX, gapY));
}

export function deepestPair(world, entities) {
  const figures = entities.map((e) => figureOf(world, e));
  let deepest = 0;
  for (const [index, figure] of figures.entries())
    for (const other of figures.slice(0, index)) deepest = Math.max(deepest, depthBetween(figure, other));
  return deepest;
}

/** Whether a figure meets an outline, after it is shrunk by a margin, or if that is negative grown. */
export function overlaps(figure, outline, margin) {
  if (outline.circle) return depthBetween(figure, outline.circle) > margin;
  if (contains(outline, figure)) return true;
  if (figure.radius > 0)
    return edgesOf(outline).some(([a, b]) => distanceToEdge(figure, a, b) < figure.radius - margin);
  const box = { ...figure, halfX: Math.max(0, figure.halfX - margin), halfY: Math.max(0, figure.halfY - margin) };
  return edgesOf(outline).some(([a, b]) => edgeMeetsBox(a, b, box));
}

export const isInSolid = (figure, outlines, margin) => outlines.some((outline) => overlaps(figure, outline, margin));

function crossingsOf(outline, from, way) {
  if (outline.circle) {
    const offset = along(from, outline.circle, -1);
    const { radius } = outline.circle;
    const [a, b] = [dot(way, way), dot(offset, way)];
    const time = (-b - Math.sqrt(b * b - a * (dot(offset, offset) - radius * radius))) / a;
    return [{ time, normal: along({ x: 0, y: 0 }, along(offset, way, time), 1 / radius) }];
  }
  return edgesOf(outline).flatMap(([a, b]) => {
    const [edge, offset] = [along(b, a, -1), along(a, from, -1)];
    const fraction = cross(offset, way) / cross(way, edge);
    if (!(fraction >= 0 && fraction <= 1)) return [];
    const scale = -Math.sign(cross(way, edge)) / distance(a, b);
    return [{ time: cross(offset, edge) / cross(way, edge), normal: { x: edge.y * scale, y: -edge.x * scale } }];
  });
}

/** Every place where a ray enters an entity, having been outside it a `gap` before; the nearest first. */
function rayEntries(outlines, from, to, gap) {
  const way = along(to, from, -1);
  const length = distance(from, to);
  const isEntry = ({ time, normal, outline }) => {
    const { entity, oneWay } = outline;
    if (!(time >= 0 && time <= 1) || (oneWay && normal.y > -0.1)) return false;
    // Each one-way tile is a floor of its own.
    const own = outlines.filter((other) => other === outline || (other.entity === entity && !other.oneWay));
    return [1e-7, gap].every((back) => !own.some((other) => contains(other, along(from, way, time - back / length))));
  };
  return outlines
    .flatMap((outline) => crossingsOf(outline, from, way).map((crossing) => ({ ...crossing, outline })))
    .filter(isEntry)
    .map(({ time, normal, outline }) => ({ entity: outline.entity, distance: time * length, normal }))
    .sort((a, b) => a.distance - b.distance);
}

/** The first hits of the rays that are a hair from this one. At a corner or along an edge, any of them is right. */
export function firstHitsNear(outlines, from, to) {
  const way = along({ x: 0, y: 0 }, along(to, from, -1), 1 / distance(from, to));
  const side = { x: -way.y, y: way.x };
  const ends = [-1e-3, 1e-3];
  return [-1e-5, 1e-5].flatMap((aside) =>
    ends.flatMap((early) =>
      ends.flatMap((late) => {
        const start = along(along(from, side, aside), way, early);
        // Where two solids touch at a point, the ray may or may not have been outside between them.
        return [1e-7, 5e-4].flatMap((gap) => {
          const entries = rayEntries(outlines, start, along(along(to, side, aside), way, late), gap);
          return entries.length === 0
            ? [undefined]
            : entries.filter((hit) => hit.distance < entries[0].distance + 1e-3);
        });
      }),
    ),
  );
}
