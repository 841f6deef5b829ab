import { type Expression, type Node, parse, type SpreadElement } from 'acorn';

/** The name under which compiled code calls a `Draw`. */
const DRAW = '$draw';

/** A piece of the user's code, and its value. */
export type Labelled = readonly [label: string, value: unknown];

/** Takes a statement: `source.pipe(...steps)`, or any other expression as a source with no steps. */
export type Draw = (source: Labelled, ...steps: Labelled[]) => void;

type Program = (...values: unknown[]) => Promise<void>;
const AsyncFunction = (async () => {}).constructor as new (...source: string[]) => Program;

/** Runs code with `scope` as its variables, and hands each top-level expression to `draw`. */
export function execute(code: string, scope: Record<string, unknown>, draw: Draw): Promise<void> {
  // The block lets the code declare names that the scope has too, such as `count`.
  const program = new AsyncFunction(DRAW, ...Object.keys(scope), `'use strict'; {\n${instrument(code)}\n}`);
  return program(draw, ...Object.values(scope));
}

function instrument(code: string): string {
  const textOf = (node: Node): string => code.slice(node.start, node.end);
  const labelled = (node: Expression | SpreadElement): string => {
    const label = JSON.stringify(textOf(node).replace(/\s*\n\s*/g, ' '));
    return node.type === 'SpreadElement'
      ? `...[${textOf(node)}].map((step, index) => [${label} + '[' + index + ']', step])`
      : `[${label}, (${textOf(node)})]`;
  };
  const statements = parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body.map((statement) => {
    // Every export is in scope already, but pasted code may well import some.
    if (statement.type === 'ImportDeclaration' && statement.source.value === 'millrace') return '';
    if (statement.type !== 'ExpressionStatement' || statement.expression.type === 'AssignmentExpression') {
      return textOf(statement);
    }
    return `${DRAW}(${stagesOf(statement.expression).map(labelled).join(', ')})`;
  });
  return statements.join(';\n');
}

/** Splits `source.pipe(f).pipe(g, h)` into `source`, `f`, `g` and `h`. */
function stagesOf(node: Expression): (Expression | SpreadElement)[] {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [node];
  const { object, property, computed } = node.callee;
  const isPipe = !computed && property.type === 'Identifier' && property.name === 'pipe';
  return isPipe && object.type !== 'Super' ? [...stagesOf(object), ...node.arguments] : [node];
}
