import { ClassPrototype, type Program, PropertyPrototype } from 'assemblyscript';

/** An unmanaged class, as `StructLayout` in the core describes it. */
export interface Layout {
  readonly name: string;
  readonly size: number;
  readonly fields: Record<string, [offset: number, type: string]>;
}

function layoutOf(program: Program, prototype: ClassPrototype): Layout | undefined {
  const resolved = program.resolver.resolveClass(prototype, null);
  if (!resolved) return undefined;
  const fields: Layout['fields'] = {};
  for (const [name, member] of resolved.members ?? []) {
    const field = member instanceof PropertyPrototype && member.isField ? member.instance : null;
    if (!field) continue;
    // The compiler names a class by its path, and of a struct only its address matters.
    const type = field.type.toString().replace(/[^<]*\//, '');
    const isStruct = field.type.isReference && !type.startsWith('Column<');
    fields[name] = [field.memoryOffset, isStruct ? 'usize' : type];
  }
  return { name: prototype.name, size: resolved.nextMemoryOffset, fields };
}

/** Where the compiler put each field of each unmanaged class in a kernel's own files, by the class's name. */
export function readLayouts(program: Program): Record<string, Layout> {
  const layouts: Record<string, Layout> = {};
  for (const element of program.elementsByName.values()) {
    if (!(element instanceof ClassPrototype) || element.file.source.isLibrary) continue;
    const isUnmanaged = element.decoratorNodes?.some(({ name }) => name.range.toString() === '@unmanaged');
    const layout = isUnmanaged && !element.typeParameterNodes ? layoutOf(program, element) : undefined;
    if (layout) layouts[layout.name] = layout;
  }
  return layouts;
}
