// The bundler makes a chunk of each file that these patterns match.
import type { Game } from 'craton';
import type { Example } from './catalogue.ts';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export async function loadGame({ name }: Example): Promise<(canvas: HTMLCanvasElement) => Promise<Game>> {
  return (await import(`../../../../../examples/${name}.ts`)).default;
}

/** The example's own file comes first. */
export async function loadSources({ name, hasKernels }: Example): Promise<SourceFile[]> {
  const [script, kernels]: ({ default: string } | undefined)[] = await Promise.all([
    import(`../../../../../examples/${name}.ts`, { with: { type: 'text' } }),
    hasKernels ? import(`../../../../../examples/${name}.as`, { with: { type: 'text' } }) : undefined,
  ]);
  return Object.entries({ ts: script, as: kernels }).flatMap(([extension, file]) =>
    file ? [{ name: `${name}.${extension}`, text: file.default }] : [],
  );
}
