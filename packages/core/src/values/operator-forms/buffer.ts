import { statefulNode } from '../rules/stateful';
import type { Form } from './form';
import { feedChanges, Pipeline } from './pipeline';

/** Starts at `[]`, and then holds the latest batch of the source's changes. */
export const bufferForm: Form = (source, args, create) => {
  const operator = create(...args);
  return source.derive(
    statefulNode((rule) => feedChanges(rule, source.node, new Pipeline(rule, operator), [])),
  );
};
