import { cached, type Source } from "@reliant/dom";

type Snapshot = Record<string | symbol, unknown>;

/** What a component has read from one state: a form's, a scope's or a field's. */
interface Reading {
  readonly source: Source<Snapshot>;
  readonly seen: Map<string | symbol, unknown>;
  unsubscribe?: () => void;
}

/**
 * Notes what one component reads from a form, and tells it when that changes.
 * Reads are never forgotten: the React Compiler skips those whose result it has kept.
 */
export class Reader {
  private readonly readings = new Map<object, Reading>();
  private notify: (() => void) | undefined;

  /** `outdate` hears which source has changed before the component does. */
  constructor(private readonly outdate: (source: object) => void) {}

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

  /** One part of a state, which is followed from now on. */
  read(source: Source<object>, part: string | symbol): unknown {
    const reading = cached(this.readings, source, () => ({ source: source as Source<Snapshot>, seen: new Map() }));
    const value = reading.source.read()[part];
    if (!reading.seen.has(part)) {
      reading.seen.set(part, value);
      this.listen(reading);
    }
    return value;
  }

  private listen(reading: Reading): void {
    if (this.notify) reading.unsubscribe ??= reading.source.subscribe(() => this.compare(reading));
  }

  private compare({ source, seen }: Reading): void {
    const state = source.read();
    const changed = [...seen].filter(([part, value]) => !Object.is(state[part], value));
    if (!changed.length) return;
    for (const [part] of changed) seen.set(part, state[part]);
    this.outdate(source);
    this.notify?.();
  }
}
