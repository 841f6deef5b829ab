import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** The entry points that RxJS and `millrace` both have. */
export const ENTRIES = ['index', 'operators', 'testing', 'fetch', 'webSocket'] as const;

/** RxJS and the drop-in have one more. */
export const ALL_ENTRIES = [...ENTRIES, 'ajax'];

export interface Declared {
  readonly name: string;
  readonly isValue: boolean;
  readonly isType: boolean;
  /** Whether all of it is deprecated, not only some overloads. */
  readonly deprecated: boolean;
  readonly hasDeprecatedOverload: boolean;
}

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const rxjsRoot = dirname(createRequire(import.meta.url).resolve('rxjs/package.json'));

export const fileOf = {
  rxjs: (entry: string): string => join(rxjsRoot, 'dist/types', entry === 'index' ? '' : entry, 'index.d.ts'),
  millrace: (entry: string): string => join(root, 'packages/millrace/src', `${entry}.ts`),
  dropIn: (entry: string): string => join(root, 'packages/rxjs/types', `${entry}.d.ts`),
};

/** What the compiler finds exported from each entry point of a library. */
export function declarationsOf(
  library: keyof typeof fileOf,
  entries: readonly string[] = ENTRIES,
): Record<string, Declared[]> {
  const program = ts.createProgram(entries.map(fileOf[library]), {
    module: ts.ModuleKind.Preserve,
    paths: { '@millrace/*': [join(root, 'packages/*/src/index.ts')] },
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();

  function describe(symbol: ts.Symbol): Declared {
    const { flags, declarations = [] } =
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const deprecated = declarations.filter((declaration) => ts.getJSDocDeprecatedTag(declaration));
    return {
      name: symbol.name,
      isValue: Boolean(flags & ts.SymbolFlags.Value),
      isType: Boolean(flags & ts.SymbolFlags.Type),
      deprecated: deprecated.length > 0 && deprecated.length === declarations.length,
      hasDeprecatedOverload: deprecated.length > 0 && deprecated.length < declarations.length,
    };
  }

  function exportsOf(entry: string): Declared[] {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf[library](entry))!)!;
    return checker.getExportsOfModule(module).map(describe);
  }

  return Object.fromEntries(entries.map((entry) => [entry, exportsOf(entry)]));
}
