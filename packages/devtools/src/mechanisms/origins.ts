import { currentFrames, type Frame, stackKey } from './frames';

/** What the user called, and where. Neither is known of what Millrace made by itself while running. */
export interface Origin {
  readonly name: string | undefined;
  readonly site: string | undefined;
}

export const UNKNOWN: Origin = { name: undefined, site: undefined };

const INSTALLED = /\/node_modules\/(millrace|@millrace\/[^/]+|rxjs)\/|\/\.?vite\/deps\w*\//;
/** With one of these on the stack, Millrace is running a pipeline rather than building one. */
const RUNNING = /^(attach|attachInput|next|error|complete|subscribe|forEach)$/;
/** From these outwards, the frames only say that a step of a `pipe` is being applied. */
const PIPING = /^(applySteps|pipe)$/;
/** What builds streams and operators for whoever calls it, and so lends them no name. */
const KIT =
  /^(operator|producer|traced|stream|read|of(Building|Subscribing)|currentFrames|withStackSettings|watch\w+)$/;
const MOST_STACKS = 10_000;

/** Reads origins off the stack. Equal origins are one object, and hold nothing but text. */
export class Origins {
  private readonly byStack = new Map<string, Origin>();
  private readonly byText = new Map<string, Origin>();
  private readonly ownFile = currentFrames()[0]?.file ?? '';
  /** The folder with Millrace's packages, unless they are bundled. */
  private readonly packages = /^(.*\/)devtools\/(src|dist)\//.exec(this.ownFile)?.[1];

  /** The origin of the stream or operator that is being built. `className` names what was made with `new`. */
  ofBuilding(className?: string): Origin {
    return this.read((own, [user, caller]) => {
      if (own.some(({ name }) => RUNNING.test(name))) return UNKNOWN;
      // An operator of the drop-in has its result wrapped by the `lift` of a subject.
      if (own.slice(0, -1).some(({ name }) => name === 'lift')) return UNKNOWN;
      const piping = own.findIndex(({ name }) => PIPING.test(name));
      const calls = piping < 0 ? own : own.slice(0, piping);
      const entry = calls.findLast(({ name, isConstructor }) => name && !isConstructor && !KIT.test(name));
      if (entry) return this.intern(entry.name, user);
      if (piping >= 0) return className === undefined ? this.intern(undefined, user) : UNKNOWN;
      if (own.at(-1)?.isConstructor) return this.intern(className, user);
      // The user's own operator or source, built on the kit.
      return user.name && caller ? this.intern(user.name, caller) : this.intern(own.at(-1)?.name, user);
    });
  }

  /** The origin of the subscription that is being made. It is unknown if a stage subscribes, as `share` does. */
  ofSubscribing(): Origin {
    return this.read((own, [user]) =>
      own.some(({ name }) => name === 'attach')
        ? UNKNOWN
        : this.intern(own.findLast(({ name }) => name && !KIT.test(name))?.name, user),
    );
  }

  /** @param interpret - gets Millrace's frames at the top of the stack, and the rest, of which there are some */
  private read(interpret: (own: Frame[], rest: Frame[]) => Origin): Origin {
    const key = stackKey();
    let origin = this.byStack.get(key);
    if (origin) return origin;
    const frames = currentFrames();
    const user = frames.findIndex(({ file }) => !this.isOwn(file));
    origin = user < 0 ? UNKNOWN : interpret(frames.slice(0, user), frames.slice(user));
    if (this.byStack.size >= MOST_STACKS) this.byStack.clear();
    this.byStack.set(key, origin);
    return origin;
  }

  private isOwn(file: string): boolean {
    const { packages, ownFile } = this;
    if (file === ownFile || INSTALLED.test(file)) return true;
    return packages !== undefined && file.startsWith(packages) && !/\.test\.ts$/.test(file);
  }

  private intern(name: string | undefined, { position: site }: Frame): Origin {
    const text = `${name} ${site}`;
    if (!this.byText.has(text)) this.byText.set(text, { name, site });
    return this.byText.get(text)!;
  }
}
