import type { Template } from './templates';

/**
 * The body of a function that takes the sinks of a run and returns its `Compiled`. It is made of templates
 * and numbers alone: callbacks and data reach it through the sinks, never as text.
 *
 * @param places - for each of a debugger's `watchers`, the stage before which it counts the values
 */
export function generate(run: readonly Template[], places: readonly number[]): string {
  const each = (
    fields: (template: Template) => readonly string[],
    line: (local: string, field: string) => string,
  ): string =>
    run
      .flatMap((template, at) => fields(template).map((name) => line(name + at, `sink${at}.${name}`)))
      .join('\n');

  const constants =
    places.map((_, index) => `const watcher${index} = watchers[${index}];\n`).join('') +
    run.map((_, at) => `const sink${at} = sinks[${at}];\n`).join('') +
    each(
      ({ constants = [] }) => ['output', ...constants],
      (local, field) => `const ${local} = ${field};`,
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
  const loop = (more: string, take: string): string => `
    if (ended || flow !== sinks[0].flow) return position;
    ${constants}
    ${load}
    const pace = flow.pace;
    while (${more} && flow.closed === false && pace.holds === 0) {
      let value = ${take};
      ${stages(
        run,
        places,
        (name, at) => name + at,
        (last) => `${store} ${last} return position;`,
      )}
    }
    ${store}
    return position;`;

  // Once a stage has begun to end the stream, values that the subscriber feeds back take the ordinary way.
  return `'use strict';
    let ended = false;
    return {
      next(value) {
        if (ended) return sinks[0].next(value);
        ${constants}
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
 * @param leave - the code that runs a last statement on the sinks themselves, and leaves the function
 */
function stages(
  run: readonly Template[],
  places: readonly number[],
  state: (name: string, at: number) => string,
  leave: (last: string) => string,
): string {
  const code = run.map(({ constants = [], guarded, plain = '' }, at) => {
    const attempt = `try { ${guarded} } catch (error) {
        END(SINK.fail(error))
      }
      if (output${at}.closed === true) continue;`;
    const counts = places.map((place, index) => (place === at ? `watcher${index}.valuesOut++; ` : ''));
    return `${counts.join('')}{ let result; ${guarded ? attempt : ''}\n${plain}\n}`
      .replace(/END\((.*)\)$/gm, (_, last: string) => `{ ${leave(`ended = true; ${last};`)} }`)
      .replace(/\$(\w+)/g, (_, name: string) => (constants.includes(name) ? name + at : state(name, at)))
      .replaceAll('SINK', `sink${at}`);
  });
  const last = run.length - 1;
  return code.join('\n') + (run[last].final ? '' : `\nsink${last}.downstream.next(value);`);
}
