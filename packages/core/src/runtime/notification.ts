/** A value, as data. */
export interface NextNotification<T> {
  kind: 'N';
  value: T;
}

/** An error, as data. */
export interface ErrorNotification {
  kind: 'E';
  error: Thrown;
}

/** A completion, as data. */
export interface CompleteNotification {
  kind: 'C';
}

/** Any event of a stream, as data. */
export type ObservableNotification<T> = NextNotification<T> | ErrorNotification | CompleteNotification;

/**
 * What an error callback receives. It is as loose as a promise's rejection reason, because RxJS code reads
 * `error.message` without a check and must keep compiling. Annotate the parameter as `unknown` to be strict.
 */
export type Thrown = PromiseRejectedResult['reason'];

/** The type of the value that a notification may carry. */
export type ValueFromNotification<N> = N extends { kind: 'N' }
  ? N extends { value: infer T }
    ? T
    : undefined
  : never;
