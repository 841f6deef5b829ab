// An operator names its form in its call of `applyTo`, and the file of that name builds the value.
import type { ValueForm } from '../apply';
import { backpressureForm } from './backpressure';
import { bufferForm } from './buffer';
import { catchForm } from './catch';
import { delayForm } from './delay';
import { filterForm } from './filter';
import { flattenForm } from './flatten';
import type { Form } from './form';
import { mapForm } from './map';
import { mergeForm } from './merge';
import { scanForm } from './scan';
import { throttleForm } from './throttle';

export const forms: Record<ValueForm, Form> = {
  backpressure: backpressureForm,
  buffer: bufferForm,
  catch: catchForm,
  delay: delayForm,
  filter: filterForm,
  flatten: flattenForm,
  map: mapForm,
  merge: mergeForm,
  scan: scanForm,
  throttle: throttleForm,
};
