import { NamedError } from '../substitutes/errors';
import type { AjaxRequest } from './request';
import { bodyOf } from './response';

export class AjaxError extends NamedError {
  readonly status: number;
  readonly responseType: XMLHttpRequestResponseType;
  readonly response: unknown;

  constructor(
    message: string,
    readonly xhr: XMLHttpRequest,
    readonly request: AjaxRequest,
  ) {
    super('AjaxError', message);
    this.status = xhr.status;
    this.responseType = xhr.responseType;
    try {
      this.response = bodyOf(xhr);
    } catch {
      this.response = xhr.responseText;
    }
  }
}

export class AjaxTimeoutError extends AjaxError {
  constructor(xhr: XMLHttpRequest, request: AjaxRequest) {
    super('ajax timeout', xhr, request);
    this.name = 'AjaxTimeoutError';
  }
}
