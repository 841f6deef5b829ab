import { isObservable } from 'millrace';

const DEEPEST = 3;
const MOST_ITEMS = 12;
const LONGEST = 200;

/** A value as the text of a marble: short, on one line, and with no quotes around a string. */
export function describe(value: unknown, depth = 0): string {
  if (typeof value === 'string') return value.slice(0, LONGEST).replaceAll('\n', '↵') || "''";
  if (typeof value === 'function') return 'ƒ';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Promise) return 'promise';
  if (isObservable(value)) return 'stream';
  if (depth === DEEPEST) return '…';
  if (Array.isArray(value) || value instanceof Set || value instanceof Map || ArrayBuffer.isView(value)) {
    return `[${list(value as Iterable<unknown>, (item) => describe(item, depth + 1))}]`;
  }
  return `{${list(Object.entries(value), ([key, item]) => `${key}:${describe(item, depth + 1)}`)}}`;
}

function list<T>(items: Iterable<T>, show: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MOST_ITEMS) return `${shown.join()},…`;
    shown.push(show(item));
  }
  return shown.join();
}
