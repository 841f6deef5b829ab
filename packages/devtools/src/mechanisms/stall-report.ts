import { type Stage, stagesUpTo } from './stage';
import { counted, describe, figure, placeOf, titleOf } from './wording';

interface Diagnosis {
  readonly waitsFor: string;
  readonly remedy: string;
}

const MOST_INNERS = 3;

/** The text for `count` stalls like that of `holder`. */
export function stallReport(holder: Stage, count: number, evidence: string): string {
  const { waitsFor, remedy } = diagnose(holder);
  const { waiting } = holder.load;
  const above = stagesUpTo(holder).slice(0, -1);
  const lines = [
    evidence,
    count > 1 && `Times:     ${figure(count)}, from this site`,
    above.length > 0 && `Paused:    ${above.map((stage) => titleOf(placeOf(stage))).join(' → ')}`,
    waiting > 0 && `Queue:     ${counted(waiting, 'value')}`,
    `Waits for: ${waitsFor}`,
    `Remedy:    ${remedy}`,
  ];
  return [`Millrace stall: ${describe(placeOf(holder))} holds a pause.`, ...lines.filter(Boolean)].join(
    '\n  ',
  );
}

function diagnose(holder: Stage): Diagnosis {
  const { name } = holder;
  const above = stagesUpTo(holder).slice(0, -1);
  if (!holder.below) return diagnoseConsumer(name, /^(groupBy|window)/.test(above.at(-1)?.name ?? ''));
  if (name === 'withBackpressure') {
    return {
      waitsFor: 'resume(), or for shouldApplyBackpressure to return false',
      remedy: "Resume it, or choose a strategy other than 'buffer'.",
    };
  }
  if (/^(zip|sequenceEqual)/.test(name)) {
    return {
      waitsFor: `a value from its other input${innersOf(holder, (input) => !input.flow.paused)}`,
      remedy: 'If that input needs the paused one to go on, raise config.highWaterMark.',
    };
  }
  if (name === 'delayWhen') {
    return {
      waitsFor: `${counted(holder.load.waiting, 'signal')} to fire${innersOf(holder)}`,
      remedy:
        'If they wait for an effect of its source, do that work first, or set config.highWaterMark to Infinity.',
    };
  }
  const { openInners } = holder;
  const waitsFor = openInners
    ? `${counted(openInners, 'inner')} to finish${innersOf(holder)}`
    : 'its own timer, scheduler or threads';
  if (readsSharedSource(holder, above)) {
    return {
      waitsFor,
      remedy:
        'It shares its source, so it holds up the other readers too. Give it { highWaterMark: Infinity }, or put withBackpressure() with a strategy before it.',
    };
  }
  return {
    waitsFor,
    remedy: openInners
      ? 'If an inner waits for an effect of its own source, give it { highWaterMark: Infinity }, or do that work before the pipeline. If it may never answer, give it a timeout().'
      : 'If it is meant to be this slow, raise stallAfter.',
  };
}

function diagnoseConsumer(name: string, takesGroups: boolean): Diagnosis {
  if (/^(pipeTo|to\w+Readable|toReadable)/.test(name)) {
    return {
      waitsFor: 'the other side to take what was written',
      remedy: 'Read the other side, or close it.',
    };
  }
  const isLoop = name === 'for await';
  const waitsFor = isLoop
    ? "the loop's body to finish, or the iterator to be asked for its next value"
    : 'the promise that its callback returned';
  if (takesGroups) {
    return {
      waitsFor,
      remedy: 'The source waits until a group or window is read. Read the one in hand, or use mergeMap().',
    };
  }
  const close = isLoop ? ' If the iterator is no longer needed, call its return().' : '';
  return {
    waitsFor,
    remedy: `If it waits for an effect of its own source, do that work before the pipeline.${close}`,
  };
}

/** Where the first few kinds of inner come from. */
function innersOf({ inners = new Set() }: Stage, test: (inner: Stage) => boolean = () => true): string {
  const sources = new Set([...inners].filter(test).map((inner) => describe(placeOf(stagesUpTo(inner)[0]))));
  return sources.size > 0 ? ` (${[...sources].slice(0, MOST_INNERS).join('; ')})` : '';
}

/** Whether it reads a group, a window, a branch of `connect` or a shared stream. */
function readsSharedSource(holder: Stage, above: Stage[]): boolean {
  if (/^(group|share)$/.test(above[0]?.name ?? '')) return true;
  for (let stage: Stage | undefined = holder.below; stage; stage = stage.below) {
    const isInner = !stagesUpTo(stage).includes(holder);
    if (isInner && (stage.name === 'connect' || stage.source?.name.startsWith('window'))) return true;
  }
  return false;
}
