import { timer } from '@millrace/core';
import { VirtualTimeScheduler } from '@millrace/testing';

const scheduler = new VirtualTimeScheduler();
timer(3_600_000, scheduler).subscribe(() => console.log(scheduler.now()));
scheduler.flush();
// Output:
// 3600000
