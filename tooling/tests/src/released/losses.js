import path from 'node:path';
import ts from 'typescript';
import { root } from '../workspace/files.js';

const { ModifierFlags, SignatureKind, SymbolFlags } = ts;

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts', 'lib.dom.d.ts'],
  types: [],
};

/**
 * What a release declared and the present does not. Both are read by the compiler, so a member counts wherever it is
 * inherited from.
 *
 * @param entries - For each entry point, its `specifier`, the declarations that were `released`, and the path of the
 * `present` ones.
 * @param texts - The contents of files that are not on disk, by path.
 */
export function findLosses(entries, texts = {}) {
  const releasedFile = (specifier) => path.join(root, '.released', `${specifier}.d.ts`);
  const released = entries.map((entry) => [releasedFile(entry.specifier), entry.released]);
  const program = compile(
    entries.flatMap(({ specifier, present }) => [releasedFile(specifier), present]),
    { ...texts, ...Object.fromEntries(released) },
    // A released report imports from the others of its release, and the present files from the present packages.
    (specifier, importer) =>
      released.some(([file]) => file === importer) ? releasedFile(specifier) : undefined,
  );
  const checker = program.getTypeChecker();

  function exportsOf(file) {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} does not exist. Build the packages first.`);
    // The report of an entry point that is imported only for its effect is no module.
    const module = checker.getSymbolAtLocation(source);
    const symbols = module ? checker.getExportsOfModule(module) : [];
    return new Map(
      symbols.map((symbol) => [
        symbol.name,
        symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
    );
  }

  function* ofExport(name, then, now) {
    if (!now || checker.isUnknownSymbol(now)) return yield name;
    if (then.flags & SymbolFlags.Value) {
      if (now.flags & SymbolFlags.Value) yield* ofType(name, ...[then, now].map(checker.getTypeOfSymbol));
      else yield `${name} as a value`;
    }
    if (then.flags & SymbolFlags.Type) {
      if (now.flags & SymbolFlags.Type)
        yield* ofType(name, ...[then, now].map(checker.getDeclaredTypeOfSymbol));
      else yield `${name} as a type`;
    }
  }

  function* ofType(name, then, now) {
    yield* ofCalls(name, then, now);
    const members = membersOf(now);
    for (const [key, member] of membersOf(then)) {
      const kept = members.get(key);
      const title = `${name}.${checker.symbolToString(member)}`;
      if (!kept) yield title;
      else if (isProtected(kept) && !isProtected(member)) yield `${title} as a public member`;
      else yield* ofCalls(title, ...[member, kept].map(checker.getTypeOfSymbol));
    }
  }

  /** Overloads may be merged, split or widened, but each number of arguments must still have one. */
  function* ofCalls(name, then, now) {
    for (const [kind, prefix] of [
      [SignatureKind.Call, ''],
      [SignatureKind.Construct, 'new '],
    ]) {
      const [before, after] = [then, now].map((type) =>
        checker.getSignaturesOfType(checker.getNonNullableType(type), kind).map(arityOf),
      );
      // One more than any finite bound stands for all larger numbers.
      const largest = Math.max(-1, ...[...before, ...after].flat().filter(Number.isFinite)) + 1;
      for (let count = 0; count <= largest; count++) {
        const takesCount = ([least, most]) => least <= count && count <= most;
        if (before.some(takesCount) && !after.some(takesCount))
          yield `${prefix}${name} with ${count} arguments`;
      }
    }
  }

  function arityOf({ declaration }) {
    const parameters = (declaration?.parameters ?? []).filter(({ name }) => name.text !== 'this');
    const required = parameters.filter((one) => !one.questionToken && !one.dotDotDotToken);
    const hasRest = parameters.some((one) => one.dotDotDotToken);
    return [required.length, hasRest ? Infinity : parameters.length];
  }

  function membersOf(type) {
    const members = checker.getPropertiesOfType(type).filter((member) => !has(member, ModifierFlags.Private));
    return new Map(members.map((member) => [member.escapedName, member]));
  }

  return entries.flatMap(({ specifier, present }) => {
    const now = exportsOf(present);
    const losses = [...exportsOf(releasedFile(specifier))].flatMap(([name, then]) => [
      ...ofExport(name, then, now.get(name)),
    ]);
    return losses.map((loss) => `${specifier}: ${loss}`);
  });
}

function isProtected(member) {
  return has(member, ModifierFlags.Protected);
}

function has({ valueDeclaration }, modifier) {
  return Boolean(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & modifier);
}

/** A program that reads `texts` before the disk, and asks `redirect` where an import leads before it looks. */
function compile(files, texts, redirect) {
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts[path.normalize(file)] ?? ts.sys.readFile(file);
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const resolvedFileName = redirect(text, path.normalize(importer));
      return resolvedFileName
        ? { resolvedModule: { resolvedFileName, extension: ts.Extension.Dts } }
        : ts.resolveModuleName(text, importer, options, host);
    });
  return ts.createProgram(files, options, host);
}
