import { noop } from '../../runtime/functions';
import type { Form } from './form';
import { stepNode } from './pipeline';

/** Holds the last value to pass. A value for which the predicate throws does not. */
export const filterForm: Form = (source, args, create) =>
  source.derive(stepNode(source.node, create, args, noop), source.pacer);
