import type { FieldState, FormStore, Path } from "@reliant/live";
import type { ReactPage } from "./reactPage";
import type { ReliantForm } from "./types";

type Snapshot = Record<string | symbol, unknown>;

/** What a component has read from the form's state or from one field's. */
interface Reading {
  readonly current: () => Snapshot;
  readonly subscribe: (listener: () => void) => () => void;
  readonly seen: Map<string | symbol, unknown>;
  unsubscribe?: () => void;
  view?: FieldState;
}

/**
 * Gives one component its view of a form, and a new one when something that it has read changes.
 * Reads are never forgotten: the React Compiler skips those whose result it has kept.
 */
export class Reader {
  private readonly fields = new Map<string, Reading>();
  private readonly state: Reading;
  private view: ReliantForm | undefined;
  private notify: (() => void) | undefined;

  constructor(readonly page: ReactPage) {
    const { getState, subscribe } = page.store;
    this.state = { current: getState as () => never, subscribe, seen: new Map() };
  }

  readonly subscribe = (notify: () => void): (() => void) => {
    const readings = (): Reading[] => [this.state, ...this.fields.values()];
    this.notify = notify;
    for (const reading of readings()) {
      this.listen(reading);
      this.compare(reading);
    }
    return () => {
      this.notify = undefined;
      for (const reading of readings()) reading.unsubscribe = void reading.unsubscribe?.();
    };
  };

  readonly getView = (): ReliantForm => (this.view ??= this.newView());

  private newView(): ReliantForm {
    const { page } = this;
    const view = {
      ...page.store,
      store: page.store,
      formProps: page.formProps,
      handleSubmit: page.handleSubmit,
      register: (path: Path, offered?: unknown) => page.register(path, offered),
      errorProps: (path: Path) => page.errorProps(page.nameOf(path)),
      field: (path: Path) => this.field(page.nameOf(path)),
    };
    // Not enumerable, or React's development tools would read them all.
    for (const key in page.store.getState())
      Object.defineProperty(view, key, { get: () => this.read(this.state, key) });
    return view as unknown as ReliantForm;
  }

  private field(name: string): FieldState {
    const store: FormStore = this.page.store;
    const reading: Reading = this.fields.get(name) ?? {
      current: () => store.getField(name) as never,
      subscribe: (listener) => store.subscribeField(name, listener),
      seen: new Map(),
    };
    this.fields.set(name, reading);
    return (reading.view ??= new Proxy(store.getField(name), { get: (_field, key) => this.read(reading, key) }));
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
    this.view = reading.view = undefined;
    this.notify?.();
  }
}
