import { checkFunction } from '../../runtime/arguments';
import { hasMethod, isPromiseLike } from '../../runtime/functions';
import type { Flow } from '../../stream/flow';
import { observable } from '../../stream/observable';
import { handle } from '../failure';
import type { Node } from '../node';
import { statefulNode } from '../rules/stateful';
import type { Callback, Form } from './form';

/** Shows a fallback until the source recovers. The stream operator, which replaces its source for good, has no part. */
export const catchForm: Form = (source, args) => source.derive(catchNode(source.node, args), source.pacer);

function catchNode(source: Node, [handler]: unknown[]): Node {
  checkFunction('catchError', 'handler', handler);
  return statefulNode((rule) => {
    let fallback: Flow | undefined;
    rule.read(source, rule.flow, () => {
      fallback?.unsubscribe();
      rule.awaiting = false;
      if (!source.failure) return rule.emit(source.current);
      rule.fail(undefined);
      const result = (handler as Callback)(handle(source.failure));
      rule.awaiting = isFollowable(result);
      if (rule.awaiting) rule.show(result, (fallback = rule.flow.branch()));
      else rule.emit(result);
    });
  });
}

function isFollowable(result: unknown): boolean {
  return isPromiseLike(result) || hasMethod(result, observable) || hasMethod(result, Symbol.asyncIterator);
}
