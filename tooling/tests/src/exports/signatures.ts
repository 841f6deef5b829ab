// Spells out declared types with nothing that a program could notice left out, and nothing else left in: the names
// of parameters and type parameters go, and so do those of types that no entry point exports.
import ts from 'typescript';

import { ALL_ENTRIES, fileOf } from './declarations';

/** A line for each export or public member, such as `index map` or `index Subject#next`, with its type. */
export type Signatures = Record<string, string>;

/** The classes that can be reached but not imported from an entry point. Each is compared by its name alone. */
const REACHABLE = /Scheduler$|Action$|^(Cold|Hot)Observable$|^SubscriptionLog$|^TimeInterval$/;

export function signaturesOf(library: 'rxjs' | 'dropIn'): Signatures {
  const files = ALL_ENTRIES.map(fileOf[library]);
  const options = {
    strict: true,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: [],
  };
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const entries = files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
  );
  const exported = new Set(entries.flat().map(resolve));

  const isNamed = (symbol?: ts.Symbol): symbol is ts.Symbol =>
    !!symbol?.declarations &&
    !(symbol.flags & ts.SymbolFlags.TypeLiteral) &&
    ((exported.has(symbol) && !(symbol.flags & ts.SymbolFlags.Function)) ||
      REACHABLE.test(symbol.name) ||
      (!(symbol.flags & ts.SymbolFlags.Method) &&
        program.isSourceFileDefaultLibrary(symbol.declarations[0].getSourceFile())));
  const deprecation = (node?: ts.Node): string =>
    node && ts.getJSDocDeprecatedTag(node) ? '@deprecated ' : '';

  /** `scope` has the type parameters in sight, which are spelt by their places. `open` has the types being spelt. */
  function spell(type: ts.Type, scope: ts.Type[], open: ts.Type[] = [], byName = true): string {
    if (open.includes(type)) return 'itself';
    const inner = (part: ts.Type): string => spell(part, scope, [...open, type]);
    const named = (symbol: ts.Symbol, parts: readonly ts.Type[] = []): string =>
      `${symbol.name}<${parts.map(inner).join()}>`;
    if (type.flags & ts.TypeFlags.TypeParameter)
      return scope.includes(type) ? `$${scope.indexOf(type)}` : '$';
    if (byName && isNamed(type.aliasSymbol)) return named(type.aliasSymbol, type.aliasTypeArguments);
    if (type.isUnionOrIntersection())
      return `(${type.types
        .map(inner)
        .sort()
        .join(type.isUnion() ? '|' : '&')})`;
    if (type.isIndexType()) return `keyof ${inner(type.type)}`;
    if (type.flags & ts.TypeFlags.UniqueESSymbol) return 'unique symbol';
    if (type.flags & ts.TypeFlags.Substitution) return inner((type as ts.SubstitutionType).baseType);
    if (type.flags & ts.TypeFlags.IndexedAccess) {
      const { objectType, indexType } = type as ts.IndexedAccessType;
      return `${inner(objectType)}[${inner(indexType)}]`;
    }
    if (type.flags & ts.TypeFlags.Conditional) {
      const { checkType, extendsType, root } = type as ts.ConditionalType;
      // The branches are as they were declared, so in terms of the alias's own parameters.
      const branches = [root.node.trueType, root.node.falseType].map((node) =>
        spell(checker.getTypeFromTypeNode(node), [], [...open, type]),
      );
      return `(${inner(checkType)} extends ${inner(extendsType)} ? ${branches.join(' : ')})`;
    }
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
    const { objectFlags } = type as ts.ObjectType;
    const parts =
      objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type as ts.TypeReference) : [];
    if (checker.isTupleType(type)) {
      const { readonly, elementFlags } = (type as ts.TupleTypeReference).target;
      return `${readonly ? 'readonly ' : ''}[${parts.map((part, index) => `${elementFlags[index]}:${inner(part)}`).join()}]`;
    }
    if (objectFlags & ts.ObjectFlags.Mapped) {
      const { type: template, typeParameter } = type.symbol.declarations![0] as ts.MappedTypeNode;
      const [keys, values] = [typeParameter.constraint!, template!].map((node) =>
        inner(checker.getTypeFromTypeNode(node)),
      );
      return `{ in ${keys}: ${values} }`;
    }
    if (byName && isNamed(type.symbol)) return named(type.symbol, parts);
    const members = Object.entries(membersOf(type, scope, [...open, type]));
    return `{ ${members
      .map((member) => member.join(': '))
      .sort()
      .join('; ')} }`;
  }

  function spellSignature(signature: ts.Signature, outer: ts.Type[], open: ts.Type[]): string {
    const { typeParameters = [], thisParameter, parameters, declaration } = signature;
    const inner = (type?: ts.Type): string => (type ? spell(type, [...outer, ...typeParameters], open) : '');
    const generics = typeParameters.map(
      (type) => `${inner(type.getConstraint())}=${inner(type.getDefault())}`,
    );
    const list = [...(thisParameter ? [thisParameter] : []), ...parameters].map((symbol) => {
      const node = symbol.valueDeclaration as ts.ParameterDeclaration;
      const kind =
        symbol === thisParameter ? 'this ' : node.dotDotDotToken ? '...' : node.questionToken ? '?' : '';
      return kind + inner(checker.getTypeOfSymbol(symbol));
    });
    const guard = checker.getTypePredicateOfSignature(signature);
    const result = guard ? `is ${inner(guard.type)}` : inner(signature.getReturnType());
    return `${deprecation(declaration)}<${generics.join()}>(${list.join()}) => ${result}`;
  }

  function membersOf(type: ts.Type, scope: ts.Type[], open: ts.Type[]): Signatures {
    const members: Signatures = {};
    for (const [name, list] of Object.entries({
      '()': type.getCallSignatures(),
      new: type.getConstructSignatures(),
    })) {
      if (list.length > 0)
        members[name] = list.map((signature) => spellSignature(signature, scope, open)).join('\n');
    }
    const indexed = type.getStringIndexType();
    if (indexed) members['[]'] = spell(indexed, scope, open);
    for (const symbol of type.getProperties()) {
      const node = symbol.declarations?.[0];
      if (!node || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) continue;
      const modifiers =
        ts.getCombinedModifierFlags(node) & (ts.ModifierFlags.Protected | ts.ModifierFlags.Readonly);
      const notes = `${symbol.flags & ts.SymbolFlags.Method ? 'method ' : deprecation(node)}${modifiers || ''}`;
      const name = symbol.name.replace(/@\d+$/, '') + (symbol.flags & ts.SymbolFlags.Optional ? '?' : '');
      members[name] = notes + spell(checker.getTypeOfSymbol(symbol), scope, open);
    }
    return members;
  }

  function linesOf(name: string, symbol: ts.Symbol): [string, string][] {
    const lines: [string, string][] = [];
    const add = (mark: string, type: ts.Type, scope: ts.Type[], hasMembers: boolean): void => {
      const members = hasMembers ? membersOf(type, scope, []) : { '': spell(type, scope, [], mark === '.') };
      for (const [member, text] of Object.entries(members)) lines.push([name + mark + member, text]);
    };
    const isClass = !!(symbol.flags & ts.SymbolFlags.Class);
    if (symbol.flags & ts.SymbolFlags.Value) add('.', checker.getTypeOfSymbol(symbol), [], isClass);
    if (symbol.flags & ts.SymbolFlags.Type) {
      const node = symbol.declarations!.find(
        (one) => !ts.isVariableDeclaration(one),
      ) as ts.InterfaceDeclaration;
      const scope = node.typeParameters?.map((parameter) => checker.getTypeAtLocation(parameter)) ?? [];
      const generics = scope.map((type) =>
        [type.getConstraint(), type.getDefault()].map((part) => part && spell(part, scope)),
      );
      lines.push([`${name}<>`, generics.join(';')]);
      add('#', checker.getDeclaredTypeOfSymbol(symbol), scope, isClass || ts.isInterfaceDeclaration(node));
    }
    return lines;
  }

  return Object.fromEntries(
    entries.flatMap((symbols, index) =>
      symbols.flatMap((symbol) => linesOf(`${ALL_ENTRIES[index]} ${symbol.name}`, resolve(symbol))),
    ),
  );
}
