import { identity } from '../../runtime/functions';
import type { Form } from './form';
import { stepNode } from './pipeline';

/** Holds the running total, which a callback that throws leaves as it was. */
export const scanForm: Form = (source, args, create) =>
  source.derive(stepNode(source.node, create, args, identity), source.pacer);
