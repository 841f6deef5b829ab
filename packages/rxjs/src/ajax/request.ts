import type { Observer } from '@millrace/core';

type Headers = Record<string, string>;

export interface AjaxRequest {
  url: string;
  body?: unknown;
  method: string;
  async: boolean;
  headers: Headers;
  timeout: number;
  user?: string;
  password?: string;
  crossDomain: boolean;
  withCredentials: boolean;
  responseType: XMLHttpRequestResponseType;
}

export interface AjaxConfig extends Partial<AjaxRequest> {
  queryParams?: string | Record<string, string>;
  xsrfCookieName?: string;
  xsrfHeaderName?: string;
  createXHR?: () => XMLHttpRequest;
  progressSubscriber?: Partial<Observer<ProgressEvent>>;
  includeDownloadProgress?: boolean;
  includeUploadProgress?: boolean;
}

/** What is to be sent: the config with its defaults, its query in the URL, and its body encoded. */
export function requestOf(given: AjaxConfig): AjaxRequest {
  const config = {
    async: true,
    crossDomain: false,
    withCredentials: false,
    method: 'GET',
    timeout: 0,
    responseType: 'json' as const,
    ...given,
  };
  const url = urlOf(config);
  const headers = headersOf(config);
  return { ...config, url, headers, body: encode(config.body, headers) };
}

function urlOf({ url, queryParams }: AjaxConfig): string {
  if (!url) throw new TypeError('url is required');
  if (!queryParams) return url;
  const [address, query, ...rest] = url.split('?') as [string, string?, ...string[]];
  if (rest.length > 0) throw new TypeError('invalid url');
  const added = new URLSearchParams(queryParams);
  if (query === undefined) return `${address}?${String(added)}`;
  const merged = new URLSearchParams(query);
  for (const [name, value] of added) merged.set(name, value);
  return `${address}?${String(merged)}`;
}

function headersOf(config: AjaxConfig): Headers {
  const { crossDomain, withCredentials, xsrfCookieName, xsrfHeaderName } = config;
  const headers = Object.fromEntries(
    Object.entries(config.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  if (!crossDomain && !('x-requested-with' in headers)) headers['x-requested-with'] = 'XMLHttpRequest';
  if ((withCredentials || !crossDomain) && xsrfCookieName && xsrfHeaderName) {
    const prefix = `${xsrfCookieName}=`;
    const cookie = document.cookie.split(/;\s*/).find((entry) => entry.startsWith(prefix));
    if (cookie && cookie !== prefix) headers[xsrfHeaderName] = cookie.slice(prefix.length);
  }
  return headers;
}

const SENT_AS_IS = /^\[object (ArrayBuffer|Blob|File|FormData|ReadableStream|URLSearchParams)]$/;

/** An object that the browser cannot send by itself goes as JSON, which `headers` is then made to say. */
function encode(body: unknown, headers: Headers): unknown {
  if (!body || typeof body === 'string' || SENT_AS_IS.test(Object.prototype.toString.call(body))) return body;
  if (ArrayBuffer.isView(body)) return body.buffer;
  if (typeof body !== 'object') throw new TypeError('Unknown body type');
  headers['content-type'] ??= 'application/json;charset=utf-8';
  return JSON.stringify(body);
}
