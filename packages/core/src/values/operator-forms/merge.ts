import { current } from '../delivery';
import type { Failure } from '../failure';
import { type Node, nodeOf } from '../node';
import { statefulNode } from '../rules/stateful';
import type { Form } from './form';

/** Starts at the first source's value, and then holds the latest change of any. */
export const mergeForm: Form = (source, others) => source.derive(mergeNode([source, ...others]));

function mergeNode(values: unknown[]): Node {
  return statefulNode((rule) => {
    const sources = (values as object[]).map((value) => current(nodeOf(value)));
    rule.emit(sources[0].current);
    for (const source of sources) {
      let failure: Failure | undefined;
      const onChange = (fresh: boolean): void => {
        if (fresh) rule.emit(source.current);
        else if (source.failure || rule.own === failure) rule.fail(source.failure);
        failure = source.failure;
      };
      rule.read(source, rule.flow, onChange, source.version);
    }
  });
}
