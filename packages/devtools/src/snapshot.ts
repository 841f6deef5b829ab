import { Pauses } from './mechanisms/pauses';
import { type Stage, stagesUpTo } from './mechanisms/stage';
import { activeRecorder } from './mechanisms/state';
import { placeOf } from './mechanisms/wording';

/** What was running at one moment. */
export interface Snapshot {
  /** The live subscriptions, oldest first. The last stage of each is its consumer. */
  subscriptions: PipelineSnapshot[];
}

/** A subscription, or an inner stream of one. */
export interface PipelineSnapshot {
  /** From the source down. */
  stages: StageSnapshot[];
}

/** A source, an operator or a consumer, in one subscription. */
export interface StageSnapshot {
  /** It stays the same in later snapshots, and no other stage has it. */
  id: number;
  /** What was called, such as `interval`, `concatMap` or `for await`. */
  name: string;
  /** What {@link label} has named it. */
  label: string | null;
  /** Where it was called, as `file:line:column`. */
  site: string | null;
  /** How many values it has had from its source, or if it has none, from its inputs. */
  valuesIn: number;
  /** How many it has emitted. */
  valuesOut: number;
  /** How many wait in its queues. */
  waiting: number;
  /** How many may wait before it pauses its source, if there is such a number. */
  highWaterMark: number | null;
  /** How many inner streams, notifiers and other inputs it is subscribed to. */
  openInners: number;
  /** Those of them that are watched. */
  inners: PipelineSnapshot[];
  /** Whether it has been asked not to emit. */
  paused: boolean;
  /** The `id` of the stage where that pause begins. */
  pausedBy: number | null;
  /** Whether it has ended, while the stages below it go on. */
  ended: boolean;
}

/**
 * The live subscriptions with their stages, as plain data that is fit for JSON. It holds none of the values. With
 * debugging off, it has no subscriptions.
 *
 * @example
 * ```ts
 * using debugging = startDebugging();
 * range(1, 1000).pipe(concatMap(() => NEVER)).subscribe();
 * snapshot().subscriptions[0].stages.map((stage) => stage.waiting); // [0, 128, 0]
 * ```
 */
export function snapshot(): Snapshot {
  const consumers = [...(activeRecorder()?.consumers ?? [])];
  const pauses = new Pauses(consumers);
  const pipelineOf = (last: Stage): PipelineSnapshot => ({ stages: stagesUpTo(last).map(stageOf) });
  const stageOf = (stage: Stage): StageSnapshot => {
    const { name, label, site } = placeOf(stage);
    const { waiting, limit } = stage.load;
    const holder = pauses.holderOf(stage);
    return {
      id: stage.id,
      name,
      label,
      site,
      valuesIn: stage.valuesIn,
      valuesOut: stage.valuesOut,
      waiting,
      highWaterMark: limit < Infinity ? limit : null,
      openInners: stage.openInners,
      inners: stage.inners ? [...stage.inners].map(pipelineOf) : [],
      paused: holder !== undefined,
      pausedBy: holder?.id ?? null,
      ended: stage.ended,
    };
  };
  return { subscriptions: consumers.map(pipelineOf) };
}
