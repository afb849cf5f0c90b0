import type { Issue } from "@reliant/core";
import { withCause } from "@reliant/core/checks";
import { jsonBytesOf, type Bytes } from "./bytes";
import type { Encoding } from "./encoding";
import { jsonLine, type JsonLine } from "./jsonLine";
import { LineSplitter, MAX_LINE_BYTES, type RawLine } from "./lineSplitter";

/** How much of a line that is too long is kept, for a person to know it by. */
const EXCERPT_BYTES = 1024;

/** Neither the message nor `received` quotes the line, since it may hold a secret. */
const unreadable = (
  line: number,
  text: string,
  { cause, ...about }: Pick<Issue, "code" | "message"> & Partial<Issue>,
): JsonLine => jsonLine(line, text, withCause({ path: [], expected: "json", received: undefined, ...about }, cause));

/** Makes the function that reads each line of a file in turn. It gives nothing for a blank one. */
function lineReader(encoding: Encoding): (raw: RawLine) => JsonLine | undefined {
  // Each call of `decode` drops a byte-order mark, so files that were joined end to end are read too.
  const exact = new TextDecoder(encoding, { fatal: true });
  const lenient = new TextDecoder(encoding);
  let line = 0;
  return ({ bytes, cut }) => {
    line++;
    if (cut) {
      const excerpt = lenient.decode(bytes.subarray(0, EXCERPT_BYTES));
      const message = "This line is longer than 16 MB";
      return unreadable(line, excerpt, { code: "too_big", message, measure: "size", max: MAX_LINE_BYTES });
    }
    let text: string;
    try {
      text = exact.decode(bytes);
    } catch (cause) {
      const message = `This line is not valid ${encoding} text: save the file as UTF-8`;
      return unreadable(line, lenient.decode(bytes), { code: "invalid_json", message, cause });
    }
    try {
      return /\S/.test(text) ? jsonLine(line, JSON.parse(text)) : undefined;
    } catch (cause) {
      const message = "This line is not valid JSON: each line must hold one whole value";
      return unreadable(line, text, { code: "invalid_json", message, cause });
    }
  };
}

/**
 * Reads NDJSON for a stream, in UTF-8 or UTF-16. A line that cannot be read is invalid there, and the rest go on.
 * @example for await (const order of orders.through(jsonLines(response.body))) save(order);
 */
export async function* jsonLines(input: Bytes): AsyncGenerator<JsonLine, void, undefined> {
  const splitter = new LineSplitter();
  let read: ReturnType<typeof lineReader> | undefined;
  function* linesIn(chunk: Uint8Array, isLast: boolean): Generator<JsonLine, void, undefined> {
    for (const raw of splitter.split(chunk, isLast)) {
      const line = (read ??= lineReader(splitter.encoding!))(raw);
      if (line) yield line;
    }
  }
  // Not `yield*`, which would wrap each line in two more promises.
  for await (const chunk of jsonBytesOf(input)) for (const line of linesIn(chunk, false)) yield line;
  yield* linesIn(new Uint8Array(0), true);
}
