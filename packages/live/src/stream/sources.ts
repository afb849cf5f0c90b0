import type { Source, WebReadable } from "./types";

/** One way to read every kind of source. */
export interface Reader<Item> {
  next(): PromiseLike<IteratorResult<Item>> | IteratorResult<Item>;
  return?(): unknown;
}

/** Starts to read `source`. Gives nothing if it is no source. */
export function readerOf<Item>(source: Source<Item>): Reader<Item> | undefined {
  const kinds = Object(source) as Partial<WebReadable<Item> & AsyncIterable<Item> & Iterable<Item>>;
  if (typeof kinds.getReader !== "function") return kinds[Symbol.asyncIterator]?.() ?? kinds[Symbol.iterator]?.();
  const reader = kinds.getReader();
  return { next: () => reader.read() as Promise<IteratorResult<Item>>, return: () => reader.cancel() };
}
