/**
 * What an operator's `next` does, as source text that works on the fields of that operator's own sink.
 *
 * In the text, `$name` is the sink's field `name` and `SINK` is the sink. `value` is the value, to be replaced
 * with what goes on, and `continue` drops it. `END(statement)` runs a statement that ends the stream.
 *
 * A branch that only the first values take should call and compute nothing: code that has never run slows a loop.
 */
export interface Template {
  /** The fields that the text reads and that never change, such as callbacks. */
  readonly constants?: readonly string[];
  /** The fields that it changes. */
  readonly state?: readonly string[];
  /** The part that calls the user's code. What it throws becomes the stream's error. */
  readonly guarded?: string;
  /** The rest. It can read `result`, which `guarded` may set. */
  readonly plain?: string;
  /** Whether the operator's sink does its own emitting, so that a run ends with it. */
  readonly final?: boolean;
}

const scan: Template = {
  constants: ['accumulate'],
  state: ['hasTotal', 'total', 'index'],
  guarded: `result = $index++;
    if ($hasTotal === true) value = $accumulate($total, value, result);
    else $hasTotal = true;
    $total = value;`,
};

const ifEmpty: Template = { state: ['empty'], plain: '$empty = false;' };

/** By the name that an operator gives in its `Step`. Operators that are built on these are covered too. */
export const templates: Readonly<Record<string, Template | undefined>> = {
  map: { constants: ['project'], state: ['index'], guarded: 'value = $project(value, $index++);' },
  filter: {
    constants: ['predicate'],
    state: ['index'],
    guarded: 'if (!$predicate(value, $index++)) continue;',
  },
  tap: { constants: ['observer'], guarded: '$observer.next?.(value);' },
  scan,
  reduce: { constants: scan.constants, state: scan.state, guarded: scan.guarded, final: true },
  toArray: { constants: ['values'], plain: '$values.push(value);', final: true },
  pairwise: {
    state: ['hasPrevious', 'previous'],
    plain: `value = [$previous, $previous = value];
      if ($hasPrevious === false) { $hasPrevious = true; continue; }`,
  },
  take: { state: ['remaining'], plain: 'if ($remaining > 1) $remaining--; else END(SINK.next(value))' },
  takeWhile: {
    constants: ['predicate', 'inclusive'],
    state: ['index'],
    guarded: 'result = $predicate(value, $index++);',
    plain: 'if (!result) END($inclusive ? SINK.finishNow(value) : SINK.finish())',
  },
  skip: {
    state: ['remaining'],
    plain: 'result = $remaining > 0; $remaining -= result ? 1 : 0; if (result) continue;',
  },
  skipWhile: {
    constants: ['predicate'],
    state: ['skipping', 'index'],
    guarded: 'if ($skipping === true) { if ($predicate(value, $index++)) continue; $skipping = false; }',
  },
  skipLast: {
    constants: ['tail', 'count'],
    plain: '$tail.push(value); if ($tail.size <= $count) continue; value = $tail.shift();',
  },
  distinct: {
    constants: ['key', 'seen'],
    guarded: 'if (!$seen.add($key === undefined ? value : $key(value))) continue;',
  },
  distinctUntilChanged: {
    constants: ['key', 'equals'],
    state: ['hasPrevious', 'previous'],
    guarded: `const key = $key === undefined ? value : $key(value);
      if ($hasPrevious === true && ($equals === undefined ? $previous === key : $equals($previous, key))) continue;
      $hasPrevious = true;
      $previous = key;`,
  },
  defaultIfEmpty: ifEmpty,
  throwIfEmpty: ifEmpty,
  ignoreElements: { final: true },
  // `first`, `last`, `single`, `find`, `every` and their variants.
  pick: {
    constants: ['predicate', 'source'],
    state: ['index'],
    guarded:
      'result = $index++; if ($predicate !== undefined && !$predicate(value, result, $source)) continue;',
    plain: 'SINK.match(value, result);',
    final: true,
  },
};
