import type { FormScope } from "@reliant/dom";
import type { FieldState, FormState } from "@reliant/live";

type Snapshot = Record<string | symbol, unknown>;

/** What a component has read from one state: a form's, a scope's or a field's. */
interface Reading {
  readonly current: () => Snapshot;
  readonly subscribe: (listener: () => void) => () => void;
  readonly seen: Map<string | symbol, unknown>;
  unsubscribe?: () => void;
  view?: FieldState;
}

/**
 * Notes what one component reads from a form, and tells it when that changes.
 * Reads are never forgotten: the React Compiler skips those whose result it has kept.
 */
export class Reader {
  private readonly readings = new Map<FormScope | string, Reading>();
  private notify: (() => void) | undefined;

  /** `outdate` hears of a change before the component does. */
  constructor(private readonly outdate: () => void) {}

  readonly subscribe = (notify: () => void): (() => void) => {
    this.notify = notify;
    for (const reading of this.readings.values()) {
      this.listen(reading);
      this.compare(reading);
    }
    return () => {
      this.notify = undefined;
      for (const reading of this.readings.values()) {
        reading.unsubscribe?.();
        reading.unsubscribe = undefined;
      }
    };
  };

  /** One part of a scope's state. */
  state(scope: FormScope, part: keyof FormState): unknown {
    const { getState, subscribe } = scope.renderStore;
    return this.read(this.readingOf(scope, getState, subscribe), part);
  }

  /** A field's state, with `members`. Each property is followed from when it is read. */
  field({ form }: FormScope, name: string, members: (field: FieldState) => object): FieldState {
    const { subscribeField } = form.connected.model.store;
    const current = (): FieldState => form.modelFor(name).store.getField(name);
    const reading = this.readingOf(name, current, (listener) => subscribeField(name, listener));
    if (!reading.view) {
      const get = (state: object, key: string | symbol): unknown =>
        key in state ? this.read(reading, key) : (added as Snapshot)[key];
      reading.view = new Proxy<FieldState>(current(), { get });
      const added = members(reading.view);
    }
    return reading.view;
  }

  private readingOf(key: FormScope | string, current: () => object, subscribe: Reading["subscribe"]): Reading {
    if (!this.readings.has(key))
      this.readings.set(key, { current: current as () => Snapshot, subscribe, seen: new Map() });
    return this.readings.get(key)!;
  }

  private read(reading: Reading, key: string | symbol): unknown {
    const value = reading.current()[key];
    if (!reading.seen.has(key)) {
      reading.seen.set(key, value);
      this.listen(reading);
    }
    return value;
  }

  private listen(reading: Reading): void {
    if (this.notify && reading.seen.size) reading.unsubscribe ??= reading.subscribe(() => this.compare(reading));
  }

  private compare(reading: Reading): void {
    const { seen, current } = reading;
    const changed = [...seen].filter(([key, value]) => !Object.is(current()[key], value));
    if (!changed.length) return;
    for (const [key] of changed) seen.set(key, current()[key]);
    reading.view = undefined;
    this.outdate();
    this.notify?.();
  }
}
