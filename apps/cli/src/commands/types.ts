import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CratonError, messageOf } from 'craton';
import { decodeText, writeFileAtomically } from '@craton/ecs-core/internal';
import type { ClassMap } from 'craton/tilemap';
import * as z from 'zod/mini';
import { bundleForNode } from '../bench/bundle-game.ts';
import { loadModule } from '../bench/in-node.ts';
import { checkIsFile, hostGame } from '../host-game.ts';
import { type TiledType, tiledTypes } from '../project/tiled-types.ts';
import { printable } from '../terminal.ts';

const projectSchema = z.looseObject({
  folders: z.array(z.string()),
  propertyTypes: z.optional(z.array(z.looseObject({ id: z.optional(z.number()), name: z.string() }))),
});
type Project = z.infer<typeof projectSchema>;

const NEW_PROJECT = { automappingRulesFile: '', commands: [], extensionsPath: 'extensions', folders: ['.'] };
const COLORS = ['#ffe8590c', '#ff2f9e44', '#ff1c7ed6', '#ffae3ec9', '#fff08c00', '#ff0c8599', '#ffd6336c'];

async function readProject(path: string): Promise<Project> {
  try {
    const project: unknown = JSON.parse(decodeText(await readFile(path)));
    if (projectSchema.safeParse(project).success) return project as Project;
    throw new Error('it is not a Tiled project');
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return NEW_PROJECT;
    throw new CratonError('file-malformed', `Cannot update "${path}": ${messageOf(cause)}.`, { cause });
  }
}

/** Types of other names stay, as do the id, colour and uses of one that is replaced. */
function merged(project: Project, written: readonly TiledType[]): Project {
  const all = new Map(project.propertyTypes?.map((type) => [type.name, type]));
  let lastId = Math.max(0, ...[...all.values()].map(({ id = 0 }) => id));
  for (const type of written) {
    const old = all.get(type.name);
    const id = old?.id ?? ++lastId;
    const looks =
      type.type === 'enum'
        ? { valuesAsFlags: false }
        : {
            color: old?.color ?? COLORS[id % COLORS.length],
            drawFill: old?.drawFill ?? true,
            useAs: old?.useAs ?? type.useAs,
          };
    all.set(type.name, { id, ...type, ...looks });
  }
  return { ...project, propertyTypes: [...all.values()] };
}

export function types(module: string, { output }: { output: string }): Promise<void> {
  return hostGame(async (print) => {
    await checkIsFile(module);
    const { classes } = (await loadModule(await bundleForNode(resolve(module)))) as { classes?: ClassMap };
    if (!classes) {
      throw new CratonError(
        'unknown-name',
        `"${module}" does not export \`classes\`: the list that it gives to spawnMap.`,
      );
    }
    const old = await readProject(output);
    const written = tiledTypes(classes);
    const project = merged(old, written);
    await writeFileAtomically(resolve(output), new TextEncoder().encode(`${JSON.stringify(project, undefined, 4)}\n`));
    const names = written.flatMap(({ type, name }) => (type === 'class' ? [name] : []));
    print(printable(`Wrote ${names.join(', ') || 'no class'} to ${output}. Open that project in Tiled, or reopen it.`));
  });
}
