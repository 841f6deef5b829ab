import { of } from '@millrace/core';
import { cooperativeScheduler, observeOn } from '@millrace/schedulers';

of('later')
  .pipe(observeOn(cooperativeScheduler))
  .subscribe((text) => console.log(text));
console.log('now');
// Output:
// now
// later
