import { requireFunction } from "./arguments";
import type { EventName } from "./types";

declare const AggregateError: new (errors: unknown[], message: string) => Error;

export type Listener = (...args: never[]) => unknown;

interface Subscription {
  readonly listener: Listener;
  readonly once: boolean;
  spent: boolean;
}

/** One thing to throw that loses none of `errors`. */
export const asOneError = (errors: unknown[]): unknown =>
  errors.length === 1 ? errors[0] : new AggregateError(errors, `Nothing listened for ${errors.length} stream errors`);

/** A list is replaced and never changed, so an event goes to those who listened when it began. */
type List = readonly Subscription[];

/** Events whose listeners cannot stop each other, and whose errors are never dropped. */
export class Emitter {
  // The lists of the events of every valid record, which are read too often to look up.
  data: List | undefined = undefined;
  valid: List | undefined = undefined;
  validated: List | undefined = undefined;
  /** Errors that no listener took. A call notes the length when it begins, and `raise`s from there when it is done. */
  readonly unheard: unknown[] = [];
  private readonly lists = new Map<EventName, List>();

  /** Listeners get `self` as their `this`. */
  constructor(private readonly self: object) {}

  add(name: EventName, listener: Listener, once = false): void {
    requireFunction(listener, "listener");
    this.replace(name, [...this.subscriptionsOf(name), { listener, once, spent: false }]);
  }

  /** Removes the latest subscription of `listener` or, without one, all of the event's. */
  remove(name: EventName, listener?: Listener): void {
    if (listener === undefined) this.replace(name, []);
    else this.drop(name, this.subscriptionsOf(name, listener).pop());
  }

  has(name: EventName): boolean {
    return this.lists.has(name);
  }

  subscriptionsOf(name: EventName, listener?: Listener): Subscription[] {
    return (this.lists.get(name) ?? []).filter((subscription) => !listener || subscription.listener === listener);
  }

  clear(): void {
    for (const name of this.lists.keys()) this.replace(name, []);
  }

  /** Calls the event's listeners and never throws. What they throw is reported, along with `record`. */
  notify(name: EventName, args: unknown[], record?: unknown): void {
    const list = this.lists.get(name);
    if (list) this.call(list, name, args, record);
    else if (name === "error") this.unheard.push(args[0]);
  }

  /** `notify` for a caller that has the list, and so makes no arguments when there is none. */
  call(list: List, name: EventName, args: unknown[], record?: unknown): void {
    for (let index = 0; index < list.length; index++) {
      const subscription = list[index]!;
      if (subscription.once) {
        if (subscription.spent) continue;
        subscription.spent = true;
        this.drop(name, subscription);
      }
      try {
        if (args.length === 1) subscription.listener.call(this.self, args[0] as never);
        else subscription.listener.apply(this.self, args as never[]);
      } catch (error) {
        if (name === "error") this.unheard.push(error);
        else this.report(error, record);
      }
    }
  }

  report(error: unknown, record?: unknown): void {
    this.notify("error", [error, record]);
  }

  /** Runs `action`, and reports what it throws. */
  attempt(action: () => unknown, record?: unknown): void {
    try {
      action();
    } catch (error) {
      this.report(error, record);
    }
  }

  /** Throws the errors that have gone unheard since there were `mark` of them. */
  raise(mark: number): void {
    if (this.unheard.length > mark) throw asOneError(this.unheard.splice(mark));
  }

  /** Runs `action`, then throws the errors that it left unheard. */
  raising(action: () => void): void {
    const mark = this.unheard.length;
    action();
    this.raise(mark);
  }

  private drop(name: EventName, subscription: Subscription | undefined): void {
    const rest = this.subscriptionsOf(name).filter((other) => other !== subscription);
    this.replace(name, rest);
  }

  private replace(name: EventName, list: List): void {
    if (list.length > 0) this.lists.set(name, list);
    else this.lists.delete(name);
    if (name === "data" || name === "valid" || name === "validated") this[name] = this.lists.get(name);
  }
}
