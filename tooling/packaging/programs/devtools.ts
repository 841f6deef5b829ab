import { throwError } from '@millrace/core';
import { label, startDebugging, traceOf } from '@millrace/devtools';
import { serveInspector } from '@millrace/devtools/inspector';

const stop = startDebugging();
throwError(() => new Error('offline'))
  .pipe(label('request'))
  .subscribe({
    error: (error) =>
      console.log(
        traceOf(error)
          .split(':')[0]
          .replace(/\.[cm]js$/, ''),
      ),
  });
stop();
void serveInspector().then(({ url }) => console.log(url.startsWith('http://127.0.0.1:')));
// Output:
// Raised in throwError "request" at devtools
// true
