// esbuild declares what stands at the top of a bundle with `var` and `function`. V8 must expect such a binding to
// change, and checks it at each use. A `const` it takes for granted, which saves values up to a fifth of their time.
import ts from 'typescript';

/** Declares with `const` each top-level function and variable of `code` that is never assigned to. */
export function withConstantBindings(code) {
  const file = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest);
  const assigned = assignedNames(file);
  const isConstant = ({ name }) => ts.isIdentifier(name) && !assigned.has(name.text);
  // Imports and functions are hoisted, so they go first.
  const [imports, functions, rest] = [[], [], []];
  for (const statement of file.statements) {
    const text = statement.getText(file);
    const variables = text.startsWith('var ') ? statement.declarationList.declarations : undefined;
    if (ts.isImportDeclaration(statement) || text === '"use strict";') imports.push(text);
    else if (/^(async )?function\b/.test(text) && isConstant(statement))
      functions.push(`const ${statement.name.text} = ${text};`);
    else if (variables?.every((variable) => variable.initializer && isConstant(variable)))
      rest.push(text.replace('var', 'const'));
    else rest.push(statement.getFullText(file).trim());
  }
  return `${[...imports, ...functions, ...rest].join('\n')}\n`;
}

/** It goes by names, in whatever scope, so it may find too many but never too few. */
function assignedNames(file) {
  const names = new Set();
  const visit = (node, isTarget) => {
    if (isTarget && ts.isIdentifier(node)) names.add(node.text);
    const isMember = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    const target = targetOf(node);
    ts.forEachChild(node, (child) => visit(child, child === target || (isTarget && !isMember)));
  };
  visit(file, false);
  return names;
}

function targetOf(node) {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  const operator = node.operatorToken?.kind;
  if (operator >= FirstAssignment && operator <= LastAssignment) return node.left;
  if (node.operator === PlusPlusToken || node.operator === MinusMinusToken) return node.operand;
  const isLoop = ts.isForOfStatement(node) || ts.isForInStatement(node);
  return isLoop && !ts.isVariableDeclarationList(node.initializer) ? node.initializer : undefined;
}
