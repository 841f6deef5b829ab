import { computed, lastValueFrom, range, reflex } from '@millrace/core';

const count = reflex({ initialValue: 1 });
const doubled = computed([count], ([n]) => n * 2);
count.setValue(2);
void lastValueFrom(range(1, doubled.value)).then((n) => console.log(n.toFixed(1)));
// Output:
// 4.0
