import { expect, it } from 'vitest';
import { withConstantBindings } from './constant-bindings.js';

it('makes constants of what never changes, with functions before their first use', () => {
  const code = 'import a from "a";\nvar b = /* @__PURE__ */ c();\nasync function c() {}\nexport { b };';
  expect(withConstantBindings(code).split('\n')).toEqual([
    'import a from "a";',
    'const c = async function c() {};',
    'const b = /* @__PURE__ */ c();',
    'export { b };',
    '',
  ]);
});

it.each(['a = 2', 'a ??= 2', 'a++', '--a', '[a] = []', '({ a } = {})', 'for (a of []);'])(
  'leaves a binding alone if some function does %s',
  (statement) => {
    for (const declaration of ['var a = 1;', 'function a() {}'])
      expect(withConstantBindings(`${declaration}\n() => { ${statement} };`)).not.toContain('const');
  },
);

it('does not take a change to a member for a change to its owner', () => {
  expect(withConstantBindings('var a = {};\na.b = a[0] = 1;')).toContain('const a');
});

it('leaves a variable that has no value yet', () => {
  expect(withConstantBindings('var a;')).toBe('var a;\n');
});
