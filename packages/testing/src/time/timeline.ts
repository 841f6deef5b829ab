import { Heap, type HeapEntry } from './heap';

interface Task extends HeapEntry {
  run(): void;
  /** Whether it is part of the test's own script, such as a marble, and so not a timer that could leak. */
  readonly scripted: boolean;
}

/** Virtual time itself: the present, and the tasks to come. Those of one frame run in the order they were added. */
export class Timeline {
  now = 0;
  private readonly tasks = new Heap<Task>();
  /** How many places in the order have been given out. */
  issued = 0;

  get size(): number {
    return this.tasks.entries.length;
  }

  /** A place in the order of a frame, for a task that may be added later. */
  reserve(): number {
    return this.issued++;
  }

  add(run: () => void, delay: number, order = this.reserve(), scripted = false): Task {
    const task = { time: this.now + delay, order, position: -1, run, scripted };
    this.tasks.add(task);
    return task;
  }

  /** Adds a task that the caller made, or moves it if it is pending. */
  place(task: Task, delay: number): void {
    this.tasks.remove(task);
    task.time = this.now + delay;
    task.order = this.reserve();
    this.tasks.add(task);
  }

  script(run: () => void, delay: number): Task {
    return this.add(run, delay, this.reserve(), true);
  }

  cancel(task: Task): void {
    this.tasks.remove(task);
  }

  /** Runs the next task, if one is due by `limit`. A task at `Infinity` is never due. */
  step(limit: number): boolean {
    const task = this.tasks.entries.at(0);
    if (!task || task.time > limit || task.time === Infinity) return false;
    this.tasks.remove(task);
    this.now = task.time;
    task.run();
    return true;
  }

  /** The tasks to come, in the order in which they will run. */
  pending(): Task[] {
    return this.tasks.entries.toSorted((a, b) => a.time - b.time || a.order - b.order);
  }

  /** When each pending timer is due. */
  timers(): number[] {
    return this.tasks.entries.flatMap(({ scripted, time }) => (scripted ? [] : time)).sort((a, b) => a - b);
  }
}
