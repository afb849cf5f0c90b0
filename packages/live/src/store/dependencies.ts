import type { Locale } from "@reliant/core";
import { Answers, PENDING, Run, type Environment, type Place } from "@reliant/core/checks";
import type { TextOrigin } from "@reliant/core/conversion";
import { copy, type Key, isThenable } from "@reliant/core/values";

/** Something that a check or a rule can read. When it changes, its readers are woken. */
export interface Dependency {
  readers: Set<DependencyTracker> | undefined;
}

/** Tells all that have read `dependency` that it has changed. */
export function wakeReaders({ readers }: Dependency): void {
  if (readers) for (const tracker of [...readers]) tracker.wake?.(tracker);
}

/** An environment's `wait` for a check that needs its result now. An async transform stays pending for good. */
export const withoutWaiting: NonNullable<Environment["wait"]> = (_place, _path, start) => {
  const answer = start();
  if (!isThenable(answer)) return answer;
  answer.then(undefined, () => {});
  return PENDING;
};

/** What all checks of one form have in common. */
export class FormSettings {
  readonly context: Dependency & { value?: object } = { readers: undefined };
  /** The results of async transforms and of other libraries' schemas. Its readers are the checks that still wait. */
  readonly answers = { readers: undefined, value: new Answers() };
  /** The transforms and the schemas of other libraries that have turned out to be async. */
  readonly asyncPlaces = new WeakSet<Place>();
  locale: Locale | string | undefined = undefined;
  /** The page's language, which counts only where neither the form nor the schema names one. */
  defaultLocale: string | undefined = undefined;
  origin: TextOrigin | undefined = undefined;
  /** Gives the result of a computed field. Without it, core runs the function at each check. */
  computed: Environment["computed"] = undefined;

  /** `place` is the root of the schema. */
  constructor(public place: Place) {}
}

/**
 * Notes what one check or rule reads. Core's checks run with this as their environment, so a field depends on exactly
 * what its check looked at, and nobody has to declare that.
 */
export class DependencyTracker implements Environment {
  private dependencies: Dependency[] | undefined = undefined;
  /** A check on the side runs in an environment that inherits from this one. What it reads is noted here too. */
  private readonly self = this;
  private controller: AbortController | undefined = undefined;
  /** The check needs the result of an async transform or schema, which has not come yet. */
  waiting = false;

  /** Without `wake`, nothing is noted. Nor is `own`, the field that is checked anyway whenever it changes. */
  constructor(
    private readonly settings: FormSettings,
    public wake?: (tracker: DependencyTracker) => void,
    readonly own?: Dependency,
  ) {}

  get readCount(): number {
    return this.dependencies?.length ?? 0;
  }

  get locale(): Locale | string | undefined {
    return this.settings.locale;
  }

  get defaultLocale(): string | undefined {
    return this.settings.defaultLocale;
  }

  get origin(): TextOrigin | undefined {
    return this.settings.origin;
  }

  get computed(): Environment["computed"] {
    return this.settings.computed;
  }

  get context(): object | undefined {
    return this.track(this.settings.context).value;
  }

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  wait(place: Place, path: readonly Key[], start: () => unknown, value: unknown): unknown {
    const answer = this.settings.answers.value.wait(place, path, start, copy(value));
    if (answer !== PENDING) return answer;
    this.track(this.settings.answers);
    this.settings.asyncPlaces.add(place);
    this.waiting = true;
    return answer;
  }

  /** Notes that `dependency` was read. */
  track<Read extends Dependency>(dependency: Read): Read {
    const { self } = this;
    if (self.wake && dependency !== self.own && !dependency.readers?.has(self)) {
      (dependency.readers ??= new Set()).add(self);
      (self.dependencies ??= []).push(dependency);
    }
    return dependency;
  }

  /** Forgets what was read. */
  release(): void {
    this.dependencies?.forEach(({ readers }) => readers!.delete(this));
    this.dependencies = undefined;
    this.waiting = false;
  }

  /** Stops tracking for good. With `abort`, a rule that is still running finds its signal aborted. */
  close(abort?: boolean): void {
    this.release();
    this.wake = undefined;
    if (abort) (this.controller ??= new AbortController()).abort();
  }

  newRun(): Run {
    return new Run(this, Infinity, this.settings.place.node.options?.maxDepth);
  }
}
