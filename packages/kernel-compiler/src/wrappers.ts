const LOOPS = ['Entity', 'Lanes', 'Block', 'Part'] as const;

/** An exported function, as `KernelFunction` in the core describes it. */
export interface Signature {
  readonly name: string;
  readonly loop?: (typeof LOOPS)[number];
  readonly parameters: Record<string, string>;
}

export function signatureOf(name: string, parameters: readonly (readonly [name: string, type: string])[]): Signature {
  const loop = LOOPS.find((type) => type === parameters[0]?.[1]);
  return { name, loop, parameters: Object.fromEntries(parameters.slice(loop ? 1 : 0)) };
}

function readArgument(type: string, slot: number): string {
  const value = `load<f64>($args, ${8 * slot})`;
  if (type === 'Floats') return `f32x4.splat(<f32>${value})`;
  if (/^(Entity|bool|f32|f64|[iu](8|16|32))$/.test(type)) return `<${type}>${value}`;
  return `changetype<${type}>(load<usize>($args, ${8 * slot}))`;
}

function loopAround(loop: NonNullable<Signature['loop']>, call: (first: string) => string): string {
  const eachUnit = (body: string): string => `for (let $unit = $first; $unit < $end; $unit++) { ${body} }`;
  const eachWord = (body: string): string => eachUnit(`let $bits = load<u32>($query + ($unit << 2)); ${body}`);
  switch (loop) {
    case 'Part':
      return eachUnit(call('$unit'));
    case 'Block':
      return eachWord(`if ($bits !== 0) ${call('$unit')}`);
    case 'Entity':
      return eachWord(`for (; $bits !== 0; $bits &= $bits - 1) ${call('($unit << 5) | ctz($bits)')}`);
    case 'Lanes':
      return eachWord(
        `for (let $at = $unit << 9; $bits !== 0; $at += 64, $bits >>= 4) if ($bits & 15) ${call('$at | ($bits & 15)')}`,
      );
  }
}

/** The export that threads call: it reads the arguments from a block, and does units `first` to `end` of the loop. */
export function wrapperOf({ name, loop, parameters }: Signature): string {
  if (!loop) return '';
  const types = Object.values(parameters);
  const call = (first: string): string => `${name}(${[first, ...types.map((_, index) => `$${index}`)].join(', ')});`;
  return `export function ${name}$loop($args: usize, $first: u32, $end: u32): void {
    const $query = ${readArgument('usize', 0)};
    ${types.map((type, index) => `const $${index} = ${readArgument(type, index + 1)};`).join('\n')}
    ${loopAround(loop, call)}
  }`;
}
