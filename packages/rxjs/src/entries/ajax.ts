export { ajax } from '../ajax/ajax';
export { AjaxError, AjaxTimeoutError } from '../ajax/errors';
export { AjaxResponse } from '../ajax/response';
