import { readerOf } from "./sources";
import type { Source } from "./types";

type Chunk = string | ArrayBuffer | ArrayBufferView;

/** Text or bytes, whole or in chunks. `null` is the body of an empty response. */
export type Bytes = Chunk | Source<Chunk> | { stream(): Source<Chunk> } | null;

const isBuffer = (value: unknown): value is ArrayBuffer =>
  Object.prototype.toString.call(value) === "[object ArrayBuffer]";

/** Encodes JSON text. Half a surrogate pair has no UTF-8 form, so it becomes the JSON escape that means the same. */
const encode = (text: string): Uint8Array =>
  new TextEncoder().encode(text.replace(/[\ud800-\udfff]/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`));

function sourceOf(input: Bytes): Source<Chunk> {
  if (input === null) return [];
  if (typeof input === "string" || ArrayBuffer.isView(input) || isBuffer(input)) return [input];
  const blob = input as Partial<Blob> | undefined;
  return (typeof blob?.stream === "function" ? blob.stream() : input) as Source<Chunk>;
}

/**
 * The chunks of `input` as they come, for the function called `user`.
 * A chunk is good only until the next is asked for: a source may reuse its buffer.
 */
export async function* chunksOf(input: Bytes, user: string): AsyncGenerator<string | Uint8Array, void, undefined> {
  const reader = readerOf(sourceOf(input));
  if (!reader) throw new TypeError(`${user} takes text, bytes, a Blob, or a stream or iterable of text or bytes`);
  const iterator = { next: async () => reader.next(), return: async () => (await reader.return?.(), { done: true }) };
  for await (const chunk of { [Symbol.asyncIterator]: () => iterator as AsyncIterator<unknown> }) {
    if (typeof chunk === "string") yield chunk;
    else if (ArrayBuffer.isView(chunk)) yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    else if (isBuffer(chunk)) yield new Uint8Array(chunk);
    else throw new TypeError(`${user} met a chunk that is neither text nor bytes; records go to a stream directly`);
  }
}

/** The chunks of JSON lines, all as bytes. */
export async function* jsonBytesOf(input: Bytes): AsyncGenerator<Uint8Array, void, undefined> {
  // The first half of a surrogate pair whose second half is in the next chunk.
  let half = "";
  for await (const chunk of chunksOf(input, "jsonLines")) {
    if (typeof chunk === "string") {
      const text = half + chunk;
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      yield encode(half ? text.slice(0, -1) : text);
    } else yield chunk;
  }
  if (half) yield encode(half);
}
