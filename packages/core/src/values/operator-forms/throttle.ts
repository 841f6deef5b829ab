import { statefulNode } from '../rules/stateful';
import type { Form } from './form';
import { feedChanges, Pipeline } from './pipeline';

/** Starts at the source's value, which opens the first window. */
export const throttleForm: Form = (source, args, create) => {
  const operator = create(...args);
  return source.derive(
    statefulNode((rule) => {
      const { node } = source;
      const pipeline = new Pipeline(rule, operator);
      feedChanges(rule, node, pipeline);
      if (!node.failure) pipeline.next(node.current);
    }),
  );
};
