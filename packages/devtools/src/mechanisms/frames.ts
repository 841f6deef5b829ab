/** One call on a stack. */
export interface Frame {
  /** The function, without its receiver or the digits that a bundler adds. Empty if it has no name. */
  readonly name: string;
  readonly isConstructor: boolean;
  readonly file: string;
  /** `file:line:column` */
  readonly position: string;
}

/** Enough to get from the deepest of Millrace's own calls, which is in `pipeTo`, to the user's. */
const DEPTH = 18;

const V8_FRAME = /^\s+at (?:(.*?) \()?(.+?):(\d+:\d+)\)?$/;
const OTHER_FRAME = /^([^@]*)@(.+):(\d+:\d+)$/;
/** Code that stands between a caller and what it called, and is neither. */
const HOST_FILE = /^node:|^native$|\/zone(\.js\/|\.js$|__js)/;

/** The current stack, innermost call first. It goes through the host's source maps, which is slow. */
export function currentFrames(): Frame[] {
  return parseStack(String(withStackSettings()));
}

/** A text that is the same for the same stack. In V8 it costs a fraction of what `currentFrames` does. */
export function stackKey(): string {
  return String(withStackSettings(joinPositions));
}

function parseStack(stack: string): Frame[] {
  return stack.split('\n').flatMap((line) => {
    const [, call = '', url, place] = V8_FRAME.exec(line) ?? OTHER_FRAME.exec(line) ?? [];
    // What awaits a function did not call it.
    if (!url || HOST_FILE.test(url) || /^\s+at async |^async\*/.test(line)) return [];
    const file = pathOf(url.replace(/^eval at .*, /, ''));
    const name = /(?:^|[. ])_?([a-z][\w$]*?)(?:\$?\d+)?(?: \[as .*)?$/i.exec(call)?.[1] ?? '';
    return { name, isConstructor: call.startsWith('new '), file, position: `${file}:${place}` };
  });
}

/** @param prepare - stands in for the host's way of writing out a stack */
function withStackSettings(prepare?: typeof Error.prepareStackTrace): unknown {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = prepare ?? prepareStackTrace;
  Error.stackTraceLimit = DEPTH;
  try {
    return new Error().stack;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Short stand-ins for the names of files, which would make up most of each key. */
let fileNumbers: Map<unknown, number> | undefined;

function joinPositions(_error: Error, calls: NodeJS.CallSite[]): string {
  const numbers = (fileNumbers ??= new Map());
  let key = '';
  for (const call of calls) {
    const file = call.getFileName();
    if (!numbers.has(file)) numbers.set(file, numbers.size);
    // The name counts too: a factory may make functions of many names out of one piece of code.
    key += `${call.getFunctionName()}@${numbers.get(file)}:${call.getLineNumber()}:${call.getColumnNumber()} `;
  }
  return key;
}

/** One spelling for a file: no `file://`, no query, and forward slashes. */
function pathOf(url: string): string {
  const path = url.replace(/\?.*/, '').replaceAll('\\', '/');
  return path.startsWith('file://') ? decodeURIComponent(path.replace(/^file:\/\/(\/(?=\w:))?/, '')) : path;
}
