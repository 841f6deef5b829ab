import { statefulNode } from '../rules/stateful';
import type { Form } from './form';
import { feedChanges, Pipeline } from './pipeline';

/** Starts at the source's value, and takes its changes when the operator lets them through: `debounce`, `sample`. */
export const delayForm: Form = (source, args, create) => {
  const operator = create(...args);
  return source.derive(statefulNode((rule) => feedChanges(rule, source.node, new Pipeline(rule, operator))));
};
