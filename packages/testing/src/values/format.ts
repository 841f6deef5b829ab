import { isObservable } from '@millrace/core';
import { keysOf } from './equal';

const DEEPEST = 5;
const MOST_ITEMS = 20;

/** A value on one line. Unlike JSON, it tells `NaN`, `null` and `undefined` apart, and ends on a cycle. */
export function format(value: unknown, ancestors: object[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${value.name || 'anonymous'}]`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Error || value instanceof RegExp || value instanceof URL) return String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (isObservable(value)) return '[Observable]';
  if (ancestors.includes(value)) return '[circular]';
  if (ancestors.length >= DEEPEST) return '…';

  const inner = (item: unknown): string => format(item, [...ancestors, value]);
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? '[no prototype]';
  const prefix = name === 'Object' || name === 'Array' ? '' : `${name} `;
  if (Array.isArray(value) || value instanceof Set || value instanceof Map || ArrayBuffer.isView(value)) {
    return `${prefix}[${list(Array.from(value as Iterable<unknown>), inner)}]`;
  }
  return `${prefix}{${list(keysOf(value), (key) => `${String(key)}: ${inner(Reflect.get(value, key))}`)}}`;
}

/** The same, but a string goes without quotes. */
export function label(value: unknown): string {
  return typeof value === 'string' && value ? value : format(value);
}

function list<T>(items: T[], show: (item: T) => string): string {
  const shown = items.slice(0, MOST_ITEMS).map((item) => show(item));
  if (items.length > MOST_ITEMS) shown.push(`… ${items.length - MOST_ITEMS} more`);
  return shown.join(', ');
}
