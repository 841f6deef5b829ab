import { node } from './host';
import type { Stage } from './stage';

/** A stage, as a person would point to it. */
export interface Place {
  readonly name: string;
  readonly label: string | null;
  readonly site: string | null;
}

export function placeOf({ name, plan }: Stage): Place {
  return { name, label: plan.label ?? null, site: plan.origin.site ?? null };
}

/** `concatMap "save" at src/job.ts:12:5` */
export function describe(place: Place): string {
  return place.site === null ? titleOf(place) : `${titleOf(place)} at ${shortSite(place.site)}`;
}

export function titleOf({ name, label }: Place): string {
  return label === null ? name : `${name} ${JSON.stringify(label)}`;
}

/** A site without the working directory, or the page's origin. */
export function shortSite(site: string): string {
  const base =
    node()?.cwd().replaceAll('\\', '/') ?? (globalThis as Partial<typeof globalThis>).location?.origin;
  return base && site.startsWith(`${base}/`) ? site.slice(base.length + 1) : site;
}

/** `12,345` */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 value`, `2 values` */
export function counted(count: number, thing: string): string {
  return `${figure(count)} ${thing}${count === 1 ? '' : 's'}`;
}
