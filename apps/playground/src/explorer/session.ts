import { batch, combine, exhaustMap, filter, map, reflex, toReflex } from 'millrace';
import type { ReadonlyReflex } from 'millrace';
import { replaceAddress } from '../page/routes';
import { type Example, examples, TOUR } from './examples';
import type { Outcome } from './run/outcome';
import { Sandbox } from './run/sandbox';
import type { Input, Scenario } from './scenario';
import { decodeLink, type LinkError } from './share-link';

/** The explorer's state. It outlives the view, so a visit to another view loses no edits. */
export class Session {
  readonly scenario = reflex<Scenario>({ initialValue: TOUR.scenario });
  /** The example that the scenario started as. One from a link has none. */
  readonly example = reflex<Example | undefined>({ initialValue: TOUR });
  /** False from when a link is opened until the user agrees to run its code. */
  readonly trusted = reflex({ initialValue: true });
  /** Why the address could not be opened. */
  readonly notice = reflex({ initialValue: '' });
  private readonly sandbox = new Sandbox();
  private openings = 0;

  /** The outcome of the latest run. Of the edits that are made during a run, the last is run next. */
  outcomes(): ReadonlyReflex<Outcome> {
    const runs = combine([this.scenario, this.trusted]).pipe(
      filter(([, trusted]) => trusted),
      exhaustMap(([scenario]) => this.sandbox.run(scenario), { trailing: true }),
    );
    const nothing: Outcome = { rows: [] };
    return map(combine([toReflex(runs, nothing), this.trusted]), ([last, trusted]) =>
      trusted ? last : nothing,
    );
  }

  openExample(name: string): void {
    this.openings++;
    const example = examples.find((one) => one.name === name);
    if (example) this.open(example.scenario, example);
    else this.notice.setValue(`There is no example named “${name}”.`);
  }

  async openLink(link: string): Promise<void> {
    const opening = ++this.openings;
    try {
      const scenario = await decodeLink(link);
      if (opening === this.openings) this.open(scenario, undefined);
    } catch (error) {
      if (opening === this.openings) this.notice.setValue((error as LinkError).message);
    }
  }

  edit(change: Partial<Scenario>): void {
    this.scenario.update((scenario) => ({ ...scenario, ...change }));
    this.notice.setValue('');
    // The address no longer names what is on show, and Back should not return to it and undo the edit.
    replaceAddress('#explorer');
  }

  editInput(index: number, change: (input: Input) => Input): void {
    const { inputs } = this.scenario.value;
    this.edit({ inputs: inputs.with(index, change(inputs[index])) });
  }

  private open(scenario: Scenario, example: Example | undefined): void {
    // One batch: the runner must never see a link's code beside the trust of what came before.
    batch(() => {
      this.scenario.setValue(scenario);
      this.example.setValue(example);
      this.trusted.setValue(example !== undefined);
      this.notice.setValue('');
    });
  }
}
