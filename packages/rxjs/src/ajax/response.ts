import type { AjaxRequest } from './request';

/** The state of a request at one of its events. */
export class AjaxResponse {
  readonly status: number;
  readonly responseType: XMLHttpRequestResponseType;
  readonly responseHeaders: Record<string, string> = {};
  readonly response: unknown;
  readonly loaded: number;
  readonly total: number;

  constructor(
    readonly originalEvent: ProgressEvent,
    readonly xhr: XMLHttpRequest,
    readonly request: AjaxRequest,
    readonly type = 'download_load',
  ) {
    this.status = xhr.status ?? 0;
    this.responseType = xhr.responseType ?? '';
    const headers = xhr.getAllResponseHeaders();
    // As in RxJS, each value keeps its carriage return, and the empty last line makes an empty name.
    for (const line of headers ? headers.split('\n') : []) {
      const colon = line.indexOf(': ');
      this.responseHeaders[line.slice(0, colon)] = line.slice(colon + 2);
    }
    this.response = bodyOf(xhr);
    this.loaded = originalEvent.loaded;
    this.total = originalEvent.total;
  }
}

/** The body that has arrived. A stand-in for `XMLHttpRequest` may have only its text. */
export function bodyOf(xhr: XMLHttpRequest): unknown {
  const { responseType } = xhr;
  if (responseType === 'document') return xhr.responseXML;
  if (Reflect.has(xhr, 'response')) return xhr.response;
  return responseType === 'json' ? JSON.parse(xhr.responseText) : xhr.responseText;
}
