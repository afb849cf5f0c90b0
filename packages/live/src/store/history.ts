import { readKey, writeKey, type Bag, type Key } from "@reliant/core/values";

/** One state of a value: the value itself once somebody has read it, or else how to get it from the next state. */
interface Version {
  built?: { value: unknown };
  undo?: { next: Version; path: readonly Key[]; before: unknown };
}

/** After this many changes a version is built unasked, so that a snapshot which nobody reads holds no more undos. */
const MAX_UNDOS = 1000;

/** `container` with `value` at the path. What is among `copies` is the caller's own already, and is changed in place. */
export function withValueAt(
  container: unknown,
  [key, ...rest]: readonly Key[],
  value: unknown,
  copies = new Set<unknown>(),
): unknown {
  if (key === undefined) return value;
  const isList = Array.isArray(container);
  const changed = (copies.has(container) ? container : isList ? [...container] : { ...(container as Bag) }) as Bag;
  const entry = withValueAt(readKey(container, key), rest, value, copies.add(changed));
  if (entry === undefined && !isList) delete changed[key];
  else writeKey(changed, key, entry);
  return changed;
}

/**
 * Lets a snapshot build a large value only when it is read, and still give what was true when it was taken.
 * Old versions point at newer ones, so they go when their snapshots do.
 */
export class History {
  /** The current version, while some snapshot may still need it. */
  private current: Version | undefined = undefined;
  private currentReader: (() => unknown) | undefined = undefined;
  private undoCount = 0;

  constructor(private readonly build: () => unknown) {}

  /** Gives the value as it is now, whenever it is called. It is the same function until the value changes. */
  get reader(): () => unknown {
    const version = (this.current ??= {});
    return (this.currentReader ??= () => this.read(version));
  }

  /** Call this before what is at `path` changes. */
  willChange(path: readonly Key[], before: unknown): void {
    const old = this.current;
    this.current = this.currentReader = undefined;
    if (!old) return;
    if (++this.undoCount > MAX_UNDOS) this.read(old);
    if (old.built) this.undoCount = 0;
    else old.undo = { next: (this.current = {}), path, before };
  }

  private read(version: Version): unknown {
    const undos = [];
    let later = version;
    for (; later.undo; later = later.undo.next) undos.push(later.undo);
    let { value } = (later.built ??= { value: this.build() });
    const copies = new Set<unknown>();
    for (const { path, before } of undos.reverse()) value = withValueAt(value, path, before, copies);
    version.undo = undefined;
    return (version.built ??= { value }).value;
  }
}
