import type { PartialObserver } from './parts/common';
import type { Observable } from './parts/streams';

export type AjaxDirection = 'upload' | 'download';

type EventType = `${AjaxDirection}_${'loadstart' | 'progress' | 'load'}`;
type QueryValue = string | number | boolean | string[] | number[] | boolean[];

export interface AjaxConfig {
  url: string;
  /** An object that the browser cannot send by itself goes as JSON. */
  body?: any;
  async?: boolean;
  /** The default is `GET`. */
  method?: string;
  headers?: Readonly<Record<string, any>>;
  /** In milliseconds. The default, 0, is no limit. */
  timeout?: number;
  user?: string;
  password?: string;
  /** @deprecated All it does is leave out the `x-requested-with` header, and the XSRF one without credentials. */
  crossDomain?: boolean;
  withCredentials?: boolean;
  /** The cookie whose value is sent in the header `xsrfHeaderName`. */
  xsrfCookieName?: string;
  xsrfHeaderName?: string;
  /** The default is `json`. */
  responseType?: XMLHttpRequestResponseType;
  createXHR?: () => XMLHttpRequest;
  /** @deprecated Use `includeUploadProgress`. */
  progressSubscriber?: PartialObserver<ProgressEvent>;
  /** Whether to emit at the download's start and progress too. */
  includeDownloadProgress?: boolean;
  /** Whether to emit at the upload's start, progress and end too. */
  includeUploadProgress?: boolean;
  /** Added to the URL, in place of parameters of the same names. */
  queryParams?: string | URLSearchParams | Record<string, QueryValue> | [string, QueryValue][];
}

/** What was sent: the config with its defaults, its query in the URL, and its body encoded. */
export interface AjaxRequest {
  url: string;
  body?: any;
  method: string;
  async: boolean;
  headers: Readonly<Record<string, any>>;
  timeout: number;
  user?: string;
  password?: string;
  crossDomain: boolean;
  withCredentials: boolean;
  responseType: XMLHttpRequestResponseType;
}

/** The state of a request at one of its events. */
export class AjaxResponse<T> {
  readonly originalEvent: ProgressEvent;
  readonly xhr: XMLHttpRequest;
  readonly request: AjaxRequest;
  readonly type: EventType;
  readonly status: number;
  readonly response: T;
  /** @deprecated Read it from `request`. */
  readonly responseType: XMLHttpRequestResponseType;
  readonly loaded: number;
  readonly total: number;
  readonly responseHeaders: Record<string, string>;
  constructor(originalEvent: ProgressEvent, xhr: XMLHttpRequest, request: AjaxRequest, type?: EventType);
}

/** A request failed, was aborted, or got a status of 400 or more. */
export interface AjaxError extends Error {
  xhr: XMLHttpRequest;
  request: AjaxRequest;
  status: number;
  responseType: XMLHttpRequestResponseType;
  response: any;
}
export const AjaxError: {
  /** @deprecated Only the library should make one. */
  new (message: string, xhr: XMLHttpRequest, request: AjaxRequest): AjaxError;
};

/** A request took longer than its `timeout`. */
export interface AjaxTimeoutError extends AjaxError {}
export const AjaxTimeoutError: {
  /** @deprecated Only the library should make one. */
  new (xhr: XMLHttpRequest, request: AjaxRequest): AjaxTimeoutError;
};

/** Makes an `XMLHttpRequest` for each subscriber. Unsubscribing aborts it. */
export const ajax: {
  <T>(config: AjaxConfig): Observable<AjaxResponse<T>>;
  <T>(url: string): Observable<AjaxResponse<T>>;
  get<T>(url: string, headers?: Record<string, string>): Observable<AjaxResponse<T>>;
  post<T>(url: string, body?: any, headers?: Record<string, string>): Observable<AjaxResponse<T>>;
  put<T>(url: string, body?: any, headers?: Record<string, string>): Observable<AjaxResponse<T>>;
  patch<T>(url: string, body?: any, headers?: Record<string, string>): Observable<AjaxResponse<T>>;
  delete<T>(url: string, headers?: Record<string, string>): Observable<AjaxResponse<T>>;
  /** Emits the body alone. */
  getJSON<T>(url: string, headers?: Record<string, string>): Observable<T>;
};

export {};
