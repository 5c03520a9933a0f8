import { type Assets, type AssetType, check, createAssets } from '@craton/ecs-core';
import { decodeText, resolvePath } from '@craton/ecs-core/internal';
import * as z from 'zod/mini';
import type { Clip, PackedFrame, SheetData } from './sheet-data.ts';

const count = z.number().check(z.gte(0));
const size = { w: count, h: count };
const frameSchema = z.object({
  filename: z.optional(z.string()),
  frame: z.object({ x: count, y: count, ...size }),
  rotated: z.optional(z.boolean()),
  spriteSourceSize: z.optional(z.object({ x: z.number(), y: z.number() })),
  sourceSize: z.optional(z.object(size)),
  duration: z.optional(count),
});
const tagSchema = z.object({
  name: z.string(),
  from: z.int().check(z.gte(0)),
  to: z.int().check(z.gte(0)),
  direction: z.optional(z.enum(['forward', 'reverse', 'pingpong', 'pingpong_reverse'])),
  repeat: z.optional(z.coerce.number().check(z.gte(0), z.lte(65_535))),
});
const sheetSchema = z.object({
  frames: z.array(frameSchema),
  animations: z.optional(z.record(z.string(), z.array(z.string()).check(z.minLength(1)))),
  meta: z.object({ image: z.string(), frameTags: z.optional(z.array(tagSchema)) }),
});
type SheetFile = z.infer<typeof sheetSchema>;

const USUAL_MILLISECONDS = 100;

/** Brings frames by name, and the list of textures that TexturePacker writes for Phaser, to one shape. */
function normalized(
  file: { frames?: object; meta?: object; textures?: { image?: unknown; frames?: object }[] } | null,
): object {
  if (file?.textures && file.textures.length !== 1) {
    throw new Error(`it packs ${file.textures.length} images; export one file for each`);
  }
  const frames = file?.textures?.[0].frames ?? file?.frames;
  return {
    ...file,
    meta: file?.textures ? { image: file.textures[0].image } : file?.meta,
    frames:
      !frames || Array.isArray(frames)
        ? frames
        : Object.entries(frames).map(([filename, frame]) => ({ ...frame, filename })),
  };
}

function clipOf(file: SheetFile, name: string, frames: number[], mode: Clip['mode']): Clip {
  const durations = frames.map((frame) => Math.max(1, file.frames[frame].duration ?? USUAL_MILLISECONDS) / 1000);
  return { name, frames, durations, mode, cues: frames.map(() => '') };
}

/** In Aseprite, each way of a ping-pong counts as one of its repeats. */
function clipOfTag(
  file: SheetFile,
  { name, from, to, direction = 'forward', repeat = 0 }: z.infer<typeof tagSchema>,
): Clip {
  if (from > to || to >= file.frames.length) {
    throw new Error(`its tag "${name}" has frames ${from} to ${to}, of ${file.frames.length}`);
  }
  const pass = Array.from({ length: to - from + 1 }, (_, index) =>
    direction.endsWith('reverse') ? to - index : from + index,
  );
  const bounces = direction.startsWith('pingpong');
  if (repeat === 0) return clipOf(file, name, pass, bounces ? 'pingPong' : 'repeat');
  const passes = Array.from({ length: repeat }, (_, round) =>
    bounces && round > 0 ? (round % 2 ? [...pass].reverse() : pass).slice(1) : pass,
  );
  return clipOf(file, name, passes.flat(), 'once');
}

const sheetAsset: AssetType<SheetData> = {
  name: 'sprite sheet',
  decode(bytes, url) {
    const { data: file, error } = sheetSchema.safeParse(normalized(JSON.parse(decodeText(bytes))));
    if (!file)
      throw new Error(
        `its ${error.issues[0].path.join('.')} is missing, or not as Aseprite or TexturePacker writes it`,
      );
    const frames = file.frames.map(
      ({ filename, frame, rotated = false, spriteSourceSize, sourceSize }, index): PackedFrame => ({
        ...{ name: filename ?? String(index), x: frame.x, y: frame.y, width: frame.w, height: frame.h, rotated },
        ...{ trimX: spriteSourceSize?.x ?? 0, trimY: spriteSourceSize?.y ?? 0 },
        ...{ fullWidth: sourceSize?.w ?? frame.w, fullHeight: sourceSize?.h ?? frame.h },
      }),
    );
    const listed = Object.entries(file.animations ?? {}).map(([name, names]) => {
      const indexes = names.map((wanted) => frames.findIndex((frame) => frame.name === wanted));
      if (indexes.includes(-1))
        throw new Error(`its animation "${name}" names no frame: "${names[indexes.indexOf(-1)]}"`);
      return clipOf(file, name, indexes, 'repeat');
    });
    const tagged = (file.meta.frameTags ?? []).map((tag) => clipOfTag(file, tag));
    return { image: resolvePath(file.meta.image, url).href, frames, clips: [...tagged, ...listed] };
  },
};

/** Reads the JSON that Aseprite or TexturePacker writes, for `addSheet`. Tags and animations become clips. */
export async function loadSheet(key: string, options: { readonly assets?: Assets } = {}): Promise<SheetData> {
  check.text('loadSheet', 'key', key);
  check.options('loadSheet', options, ['assets']);
  const { assets = createAssets() } = options;
  const sheet = await assets.load(key, sheetAsset);
  return { ...sheet, image: assets.keyOf(new URL(sheet.image)) };
}
