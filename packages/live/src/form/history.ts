import { readKey, writeKey, type Bag, type Key } from "@reliant/core";

/** One state of a value: the value itself once somebody has read it, or else how to get it from the next state. */
export interface Version<Value> {
  built?: { value: Value };
  undo?: { next: Version<Value>; path: readonly Key[]; before: unknown };
}

function withValueAt(container: unknown, [key, ...rest]: readonly Key[], value: unknown): unknown {
  if (key === undefined) return value;
  const changed = (Array.isArray(container) ? [...container] : { ...(container as Bag) }) as Bag;
  const entry = withValueAt(readKey(container, key), rest, value);
  if (entry === undefined && !Array.isArray(changed)) delete changed[key];
  else writeKey(changed, key, entry);
  return changed;
}

/**
 * Lets a snapshot build a large value only when it is read, and still give what was true when it was taken.
 * Old versions point at newer ones, so they go when their snapshots do.
 */
export class History<Value> {
  current: Version<Value> = {};

  constructor(private readonly build: () => Value) {}

  /** Call this before what is at `path` changes. */
  willChange(path: readonly Key[], before: unknown): void {
    const old = this.current;
    this.current = {};
    if (!old.built) old.undo = { next: this.current, path, before };
  }

  read(version = this.current): Value {
    const undos = [];
    let later = version;
    for (; later.undo; later = later.undo.next) undos.push(later.undo);
    const { value } = (later.built ??= { value: this.build() });
    version.built ??= {
      value: undos.reduceRight<unknown>((after, { path, before }) => withValueAt(after, path, before), value) as Value,
    };
    version.undo = undefined;
    return version.built.value;
  }
}
