import type { Source, WebReadable } from "./types";

/** One way to read every kind of source. */
export interface Reader<Item> {
  next(): PromiseLike<IteratorResult<Item>> | IteratorResult<Item>;
  return?(): unknown;
}

/** An async iterator may have a method of this name, which gives its next item if it has one at hand. That saves a promise. */
export const TAKE_READY = /* @__PURE__ */ Symbol.for("reliant.takeReady");

type Eager<Item> = Reader<Item> & { [TAKE_READY](): Item | undefined };

function eagerReaderOf<Item>(source: Eager<Item>): Reader<Item> {
  return {
    next() {
      const value = source[TAKE_READY]();
      return value === undefined ? source.next() : { done: false, value };
    },
    return: () => source.return?.(),
  };
}

/** Starts to read `source`. Gives nothing if it is no source. */
export function readerOf<Item>(source: Source<Item>): Reader<Item> | undefined {
  const kinds = Object(source) as Partial<WebReadable<Item> & AsyncIterable<Item> & Iterable<Item>>;
  if (TAKE_READY in kinds) return eagerReaderOf(kinds as Eager<Item>);
  if (typeof kinds.getReader !== "function") return kinds[Symbol.asyncIterator]?.() ?? kinds[Symbol.iterator]?.();
  const reader = kinds.getReader();
  return { next: () => reader.read() as Promise<IteratorResult<Item>>, return: () => reader.cancel() };
}
