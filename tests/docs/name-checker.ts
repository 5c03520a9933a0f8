import { join } from 'node:path';
import ts from 'typescript';
import { PACKAGES } from '../../tools/packages.mjs';
import { ROOT } from '../support/files.ts';

/** The type behind each name that the manual gives to an instance. */
const INSTANCES = {
  world: 'World',
  game: 'Game',
  stream: 'AudioStream',
  device: 'AudioDevice',
  format: 'PixelFormat',
  thread: 'Thread',
  local: 'ThreadLocal',
  mutex: 'Mutex',
  semaphore: 'Semaphore',
  timer: 'WallTimer',
  benchmark: 'Benchmark',
  benchmarks: 'Benchmarks',
};

class UnknownName extends Error {}

/** Gives a function that returns the first export, member, field, option or word in some code that Craton lacks. */
export function createNameChecker() {
  const entries = PACKAGES.map(({ folder }) => join(ROOT, 'packages', folder, 'src/index.ts'));
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram(entries, ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options);
  const checker = program.getTypeChecker();
  const exported = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  );
  const choicesOf = (type) => {
    const known = checker.getBaseConstraintOfType(type) ?? type;
    return known.isUnion() ? known.types : [known];
  };
  const isPublic = (symbol) => symbol && !symbol.getJsDocTags().some(({ name }) => name === 'internal');
  const membersOf = (types, name) =>
    types
      .flatMap(choicesOf)
      .map((type) => checker.getPropertyOfType(type, name))
      .filter(isPublic)
      .map((symbol) => checker.getTypeOfSymbol(symbol));
  const some = (found, name) => {
    if (found.length === 0) throw new UnknownName(name);
    return found;
  };

  function typesOfExport(name) {
    return exported
      .filter((symbol) => symbol.name === name)
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .map((symbol) =>
        symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol),
      );
  }

  /** The manual leaves out the world and the entity, so an argument may be for any parameter. */
  function checkArgument(node, types) {
    if (ts.isStringLiteral(node)) {
      const words = types.flatMap(choicesOf).filter(({ value }) => value === node.text);
      some(words, node.text);
    } else if (ts.isObjectLiteralExpression(node)) {
      for (const { name, initializer } of node.properties) {
        const option = some(membersOf(types, name.text), name.text);
        if (initializer) checkArgument(initializer, option);
      }
    } else if (ts.isIdentifier(node) && /^[A-Z]/.test(node.text)) typesOf(node);
  }

  function typesOf(node) {
    if (ts.isIdentifier(node)) return some(typesOfExport(INSTANCES[node.text] ?? node.text), node.text);
    if (ts.isPropertyAccessExpression(node)) {
      const owners = typesOf(node.expression);
      const fields = membersOf(owners, 'fields');
      return some(membersOf(fields.length > 0 ? fields : owners, node.name.text), node.name.text);
    }
    if (!ts.isCallExpression(node)) throw new UnknownName(node.getText());
    const calls = typesOf(node.expression).flatMap((type) => type.getCallSignatures());
    const parameters = some(calls, node.getText()).flatMap((call) => call.parameters.map(checker.getTypeOfSymbol));
    for (const argument of node.arguments) checkArgument(argument, parameters);
    return calls.map((call) => call.getReturnType());
  }

  return (code) => {
    try {
      typesOf(ts.createSourceFile('span.ts', code, ts.ScriptTarget.Latest, true).statements[0].expression);
      return undefined;
    } catch (error) {
      if (error instanceof UnknownName) return error.message;
      throw error;
    }
  };
}
