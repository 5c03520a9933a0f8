import { castRay, queryArea } from '../index.ts';
import { along, distance, dot, firstHitsNear, isInSolid, overlaps } from './brute-force.ts';
import { ensure } from './random-worlds.ts';

const dotAt = (point) => ({ ...point, halfX: 0, halfY: 0, radius: 0 });

/** A ray that starts on a surface, or meets a thin wall end on, may hit it or not. */
function isGraze(outlines, hit) {
  const own = outlines.filter(({ entity }) => entity === hit.entity);
  if (
    isInSolid(
      dotAt(along(hit.point, hit.normal, 1e-3)),
      own.filter(({ oneWay }) => !oneWay),
      0,
    )
  )
    return false;
  if (hit.distance < 1e-6) return isInSolid(dotAt(hit.point), own, -1e-3);
  return own.some(({ isOpen, points }) => isOpen && points.some((point) => distance(point, hit.point) < 1e-3));
}

export function checkRay(world, outlines, from, to) {
  if (distance(from, to) === 0) return;
  const hit = castRay(world, from, to);
  const allowed = firstHitsNear(outlines, from, to);
  const matches = allowed.filter(
    (other) => other?.entity === hit?.entity && (!hit || Math.abs(other.distance - hit.distance) < 0.05),
  );
  const facts = {
    from,
    to,
    hit,
    allowed: [...new Set(allowed.map((other) => `${other?.entity} at ${other?.distance.toFixed(2)}`))],
  };
  if (
    matches.length === 0 &&
    hit &&
    isGraze(outlines, hit) &&
    allowed.some((other) => !(other?.distance < hit.distance))
  )
    return;
  ensure(matches.length > 0, 'the ray hits what the model hits', facts);
  if (!hit) return;
  ensure(dot(hit.normal, along(to, from, -1)) < 1e-6, 'the normal faces the ray', facts);
  const isOneFace = allowed.every((other) => other && dot(other.normal, matches[0].normal) > 0.9999);
  if (isOneFace) ensure(dot(hit.normal, matches[0].normal) > 0.999, 'the normal is that of the face', facts);
}

/** What only touches the area may be found or not. */
export function checkArea(world, outlines, area) {
  const { x, y, width = 0, height = 0, radius = 0 } = area;
  const figure = { x: x + width / 2, y: y + height / 2, halfX: width / 2, halfY: height / 2, radius };
  const found = queryArea(world, area);
  const nudges = [-0.011, 0.011].flatMap((dx) => [-0.013, 0.013].map((dy) => ({ x: figure.x + dx, y: figure.y + dy })));
  // A point or a line cannot be shrunk, so it must overlap however it is nudged. On a joint, that takes two outlines.
  const isSure = (outline) => {
    if (radius + width * height > 0) return overlaps(figure, outline, 0.01);
    if (nudges.every((at) => overlaps({ ...figure, ...at }, outline, 0.01))) return true;
    return nudges.every((at) =>
      isInSolid(
        dotAt(at),
        outlines.filter(({ entity }) => entity === outline.entity),
        0,
      ),
    );
  };
  const close = outlines.filter((outline) => overlaps(figure, outline, -0.01));
  const [sure, near] = [close.filter(isSure), close].map((list) => list.map(({ entity }) => entity));
  ensure(
    sure.every((e) => found.includes(e)),
    'all that overlaps is found',
    { area, found, sure },
  );
  ensure(
    found.every((e) => near.includes(e)),
    'nothing else is found',
    { area, found, near },
  );
  ensure(
    found.every((e, index) => index === 0 || e > found[index - 1]),
    'ids ascend',
    { found },
  );
}
