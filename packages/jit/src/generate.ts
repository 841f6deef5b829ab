import type { Template } from './templates';

/** What the code for a run depends on, beside its templates. */
export interface Shape {
  /** For each of a debugger's `watchers`, the stage before which it counts the values. */
  readonly places: readonly number[];
  /** The constants that need not be loaded, by their name and stage: an absent callback, or the first sink's flow. */
  readonly known: Readonly<Record<string, 'undefined' | 'input' | undefined>>;
}

/**
 * The body of a function that takes the sinks of a run and returns its `Compiled`. It is made of templates
 * and numbers alone: callbacks and data reach it through the sinks, never as text.
 *
 * V8 moves the checks of callbacks and flows out of a loop only if all that is in the loop has run before or is
 * plainly dead. So what ends the stream stands after the loop, and an absent callback is written as `undefined`.
 */
export function generate(run: readonly Template[], { places, known }: Shape): string {
  const each = (
    fields: (template: Template) => readonly string[],
    line: (local: string, field: string) => string,
  ): string =>
    run
      .flatMap((template, at) => fields(template).map((name) => line(name + at, `sink${at}.${name}`)))
      .join('\n');

  const constants =
    'const input = sinks[0].flow;\n' +
    places.map((_, index) => `const watcher${index} = watchers[${index}];\n`).join('') +
    run.map((_, at) => `const sink${at} = sinks[${at}];\n`).join('') +
    each(
      ({ constants = [] }) => ['output', ...constants],
      (local, field) => `const ${local} = ${known[local] ?? field};`,
    );
  const load = each(
    ({ state = [] }) => state,
    (local, field) => `let ${local} = ${field};`,
  );
  const store = each(
    ({ state = [] }) => state,
    (local, field) => `${field} = ${local};`,
  );

  // While an array or a range feeds the run directly, nothing else can enter it, so its state lives in locals.
  const loop = (more: string, take: string): string => {
    const endings: string[] = [];
    const body = stages(
      run,
      places,
      (name, at) => name + at,
      (last) => `ending = ${endings.push(last)}; break;`,
    );
    return `
    if (ended || flow !== sinks[0].flow) return position;
    ${constants}
    ${load}
    const pace = input.pace;
    let value, error, ending = 0;
    while (${more} && input.closed === false && pace.holds === 0) {
      value = ${take};
      ${body}
    }
    ${store}
    ${endings.map((last, index) => `if (ending === ${index + 1}) { ${last} }`).join('\n')}
    return position;`;
  };

  // Once a stage has begun to end the stream, values that the subscriber feeds back take the ordinary way.
  return `'use strict';
    let ended = false;
    return {
      next(value) {
        if (ended) return sinks[0].next(value);
        ${constants}
        let error;
        do {
          ${stages(
            run,
            places,
            (name, at) => `sink${at}.${name}`,
            (last) => `${last} return;`,
          )}
        } while (false);
      },
      nextEach(values, position, flow) { ${loop('position < values.length', 'values[position++]')} },
      nextRange(position, end, flow) { ${loop('position < end', 'position++')} },
    };`;
}

/**
 * The code that takes `value` through a run.
 *
 * @param state - where a stage's state field is kept
 * @param leave - the code that takes no more values, and has a last statement run on the sinks themselves
 */
function stages(
  run: readonly Template[],
  places: readonly number[],
  state: (name: string, at: number) => string,
  leave: (last: string) => string,
): string {
  const code = run.map(({ constants = [], guarded, plain = '' }, at) => {
    const attempt = `try { ${guarded} } catch (thrown) {
        error = thrown;
        END(SINK.fail(error))
      }
      if (output${at}.closed === true) continue;`;
    const counts = places.map((place, index) => (place === at ? `watcher${index}.valuesOut++; ` : ''));
    return `${counts.join('')}{ let result; ${guarded ? attempt : ''}\n${plain}\n}`
      .replace(/\$(\w+)/g, (_, name: string) => (constants.includes(name) ? name + at : state(name, at)))
      .replaceAll('SINK', `sink${at}`)
      .replace(/END\((.*)\)$/gm, (_, last: string) => `{ ${leave(`ended = true; ${last};`)} }`);
  });
  const last = run.length - 1;
  return code.join('\n') + (run[last].final ? '' : `\nsink${last}.downstream.next(value);`);
}
