import * as compiler from 'assemblyscript';
import {
  ClassDeclaration,
  FunctionDeclaration,
  Node,
  Parser,
  type Source,
  TypeDeclaration,
  type TypeNode,
} from 'assemblyscript';
import { LIBRARY } from './library.ts';
import { type Signature, signatureOf } from './wrappers.ts';

/** It is declared as a const enum, which a module that is compiled alone cannot name. */
const { CommonFlags } = compiler as unknown as { CommonFlags: { Export: number } };

function functionsOf({ statements }: Source): FunctionDeclaration[] {
  return statements.filter((statement) => statement instanceof FunctionDeclaration);
}

function classNamed(sources: readonly Source[], name: string): ClassDeclaration {
  const statements = sources.filter(({ isLibrary }) => isLibrary).flatMap((source) => source.statements);
  const classes = statements.filter((statement) => statement instanceof ClassDeclaration);
  return classes.find((found) => found.name.text === name) as ClassDeclaration;
}

const spelled = (type: TypeNode): string => type.range.toString().replace(/\s/g, '');

function describe({ name, signature, range }: FunctionDeclaration): Signature {
  const aliases = new Map(Object.entries({ number: 'f64', boolean: 'bool', v128: 'Floats' }));
  const plain = (type: string): string => type.replace(/\w+/g, (word) => aliases.get(word) ?? word);
  for (const statement of range.source.statements) {
    if (statement instanceof TypeDeclaration) aliases.set(statement.name.text, plain(spelled(statement.type)));
  }
  return signatureOf(
    name.text,
    signature.parameters.map((parameter) => [parameter.name.text, plain(spelled(parameter.type))]),
  );
}

/** The functions that a file exports; none if it does not parse, which compiling it then reports. */
export function readSignatures(text: string): Signature[] {
  const parser = new Parser();
  parser.parseFile(text, 'kernel.ts', true);
  const exported = functionsOf(parser.sources[0]).filter((found) => found.is(CommonFlags.Export));
  return parser.diagnostics.length > 0 ? [] : exported.map(describe);
}

/** TypeScript's tools refuse a decorator on a function, so the mark is the last word of its comment. */
function isMarkedNoInline({ range }: FunctionDeclaration): boolean {
  return /@noinline\s*\*\/\s*(export\s*)?$/.test(range.source.text.slice(Math.max(0, range.start - 64), range.start));
}

/** Adds the library, gives vectors their operators, and inlines helpers and the bodies of loops. */
export function prepare(parser: Parser, entryPath: string): void {
  parser.parseFile(LIBRARY, '~lib/craton.ts', false);
  classNamed(parser.sources, 'V128').members.push(...classNamed(parser.sources, 'FloatOperators').members.splice(0));
  for (const source of parser.sources.filter(({ isLibrary }) => !isLibrary)) {
    for (const declaration of functionsOf(source)) {
      const isEntry = source.normalizedPath === entryPath && declaration.is(CommonFlags.Export);
      if (!declaration.body || declaration.decorators || (isEntry && !describe(declaration).loop)) continue;
      if (!isEntry && isMarkedNoInline(declaration)) continue;
      if (isEntry) declaration.flags &= ~CommonFlags.Export;
      // A call spills every vector register.
      const { range } = declaration.name;
      declaration.decorators = [Node.createDecorator(Node.createIdentifierExpression('inline', range), null, range)];
    }
  }
}
