import { Observable, type Observer } from '@millrace/core';
import { map } from '@millrace/operators-transformation';
import { AjaxError, AjaxTimeoutError } from './errors';
import { type AjaxConfig, type AjaxRequest, requestOf } from './request';
import { AjaxResponse } from './response';

type Headers = AjaxConfig['headers'];

const DONE = 4;

export const ajax = /* @__PURE__ */ Object.assign(
  (urlOrConfig: string | AjaxConfig) =>
    send(typeof urlOrConfig === 'string' ? { url: urlOrConfig } : urlOrConfig),
  {
    get: (url: string, headers?: Headers) => send({ method: 'GET', url, headers }),
    delete: (url: string, headers?: Headers) => send({ method: 'DELETE', url, headers }),
    post: (url: string, body?: unknown, headers?: Headers) => send({ method: 'POST', url, body, headers }),
    put: (url: string, body?: unknown, headers?: Headers) => send({ method: 'PUT', url, body, headers }),
    patch: (url: string, body?: unknown, headers?: Headers) => send({ method: 'PATCH', url, body, headers }),
    getJSON: (url: string, headers?: Headers) =>
      send({ method: 'GET', url, headers }).pipe(map(({ response }) => response)),
  },
);

/** Makes a request for each subscriber. Unsubscribing aborts it. */
function send(config: AjaxConfig): Observable<AjaxResponse> {
  return new Observable((subscriber) => {
    const request = requestOf(config);
    const xhr = config.createXHR ? config.createXHR() : new XMLHttpRequest();
    follow(xhr, request, config, subscriber);
    start(xhr, request);
    return () => {
      if (xhr.readyState !== DONE) xhr.abort();
    };
  });
}

function follow(
  xhr: XMLHttpRequest,
  request: AjaxRequest,
  { progressSubscriber: progress, includeUploadProgress, includeDownloadProgress }: AjaxConfig,
  observer: Observer<AjaxResponse>,
): void {
  const on = (target: EventTarget, types: string[], listener: (event: ProgressEvent) => void): void => {
    for (const type of types) target.addEventListener(type, listener as EventListener);
  };
  const emit = (direction: string) => (event: ProgressEvent) =>
    observer.next(new AjaxResponse(event, xhr, request, `${direction}_${event.type}`));
  const fail = (create: () => Error) => (event: ProgressEvent) => {
    const error = create();
    progress?.error?.(event.type === 'timeout' || event.type === 'abort' ? error : event);
    observer.error(error);
  };
  const failWith = (message: string) => fail(() => new AjaxError(message, xhr, request));

  on(
    xhr,
    ['timeout'],
    fail(() => new AjaxTimeoutError(xhr, request)),
  );
  on(xhr, ['abort'], failWith('aborted'));
  // A listener on the upload makes a cross-origin request need a preflight, so there is none unless asked for.
  if (includeUploadProgress) on(xhr.upload, ['loadstart', 'progress', 'load'], emit('upload'));
  if (progress) on(xhr.upload, ['loadstart', 'progress'], (event) => progress.next?.(event));
  if (includeDownloadProgress) on(xhr, ['loadstart', 'progress'], emit('download'));
  on(xhr, ['error'], failWith('ajax error'));
  on(xhr, ['load'], (event) => {
    if (xhr.status >= 400) return failWith(`ajax error ${xhr.status}`)(event);
    progress?.complete?.();
    try {
      emit('download')(event);
    } catch (error) {
      return observer.error(error);
    }
    observer.complete();
  });
}

function start(xhr: XMLHttpRequest, request: AjaxRequest): void {
  const { method, url, async, user, body } = request;
  if (user) xhr.open(method, url, async, user, request.password);
  else xhr.open(method, url, async);
  // A synchronous request may have neither.
  if (async) {
    xhr.timeout = request.timeout;
    xhr.responseType = request.responseType;
  }
  if (Reflect.has(xhr, 'withCredentials')) xhr.withCredentials = request.withCredentials;
  for (const [name, value] of Object.entries(request.headers)) xhr.setRequestHeader(name, value);
  if (body) xhr.send(body as XMLHttpRequestBodyInit);
  else xhr.send();
}
