/** A type that only `any` is assignable to. It keeps `any` from matching an overload that gives `never`. */
export interface UntypedSources {
  readonly untyped: never;
}
