/**
 * What an operator's `next` does, as source text that works on the fields of that operator's own sink.
 *
 * In the text, `$name` is the sink's field `name`, and `value` is the value, to be replaced with
 * what goes on. `continue` drops the value. `HAND_OVER` is for a value that ends the stream: it goes to the
 * sink's own `next`, untouched.
 */
export interface Template {
  /** The fields that hold the user's callbacks. */
  readonly callbacks: readonly string[];
  /** The other fields that the text uses. */
  readonly state: readonly string[];
  readonly text: string;
  /** Whether the operator emits only at completion, so that a run ends with it. */
  readonly collects?: boolean;
}

const accumulating = {
  callbacks: ['accumulate'],
  state: ['hasTotal', 'total', 'index'],
  text: `if ($hasTotal === true) value = $accumulate($total, value, $index++);
    else { $hasTotal = true; $index++; }
    $total = value;`,
};

export const templates: ReadonlyMap<string, Template> = /* @__PURE__ */ new Map<string, Template>([
  ['map', { callbacks: ['project'], state: ['index'], text: 'value = $project(value, $index++);' }],
  [
    'filter',
    { callbacks: ['predicate'], state: ['index'], text: 'if (!$predicate(value, $index++)) continue;' },
  ],
  ['scan', accumulating],
  ['reduce', { ...accumulating, collects: true }],
  ['toArray', { callbacks: [], state: ['values'], text: '$values.push(value);', collects: true }],
  ['tap', { callbacks: ['observer'], state: [], text: '$observer.next?.(value);' }],
  ['skip', { callbacks: [], state: ['remaining'], text: 'if ($remaining > 0) { $remaining--; continue; }' }],
  [
    'take',
    { callbacks: [], state: ['remaining'], text: 'if ($remaining > 1) $remaining--; else HAND_OVER;' },
  ],
  [
    'distinctUntilChanged',
    {
      callbacks: ['key', 'equals'],
      state: ['hasPrevious', 'previous'],
      text: `const key = $key === undefined ? value : $key(value);
        if ($hasPrevious === true && ($equals === undefined ? $previous === key : $equals($previous, key))) continue;
        $hasPrevious = true;
        $previous = key;`,
    },
  ],
]);
