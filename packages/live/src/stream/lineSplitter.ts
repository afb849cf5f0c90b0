import { encodingOf, SIGNATURE_LENGTH, type Encoding } from "./encoding";

export const MAX_LINE_BYTES = 16_777_216;

const LF = 10;
const CR = 13;

/** One line without its ending. `bytes` is good only until the next line is asked for. */
export interface RawLine {
  readonly bytes: Uint8Array;
  /** The line is longer than the limit, and `bytes` is only its start. */
  readonly cut: boolean;
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Finds lines, ended by LF, CRLF or CR, in chunks of bytes. It comes before decoding, so a bad byte spoils one line. */
export class LineSplitter {
  /** Known from the first line on. */
  encoding: Encoding | undefined = undefined;
  /** Bytes that cannot be looked at yet: too few to tell the encoding, or half a UTF-16 unit. */
  private held: Uint8Array = new Uint8Array(0);
  /** The start of a line that goes on in the next chunk, up to the limit. */
  private partial: Uint8Array = new Uint8Array(0);
  /** The length of that line so far, past the limit too. */
  private partialLength = 0;
  private afterCr = false;

  /** The lines that end in `chunk`. With `isLast`, also the one that the input ends in. */
  *split(chunk: Uint8Array, isLast: boolean): Generator<RawLine, void, undefined> {
    const bytes = this.held.length ? concat(this.held, chunk) : chunk;
    if (!this.encoding && bytes.length < SIGNATURE_LENGTH && !isLast) {
      this.held = bytes.slice();
      return;
    }
    this.encoding ??= encodingOf(bytes);
    const width = this.encoding === "UTF-8" ? 1 : 2;
    const low = this.encoding === "UTF-16BE" ? 1 : 0;
    const whole = bytes.length - (bytes.length % width);
    this.held = bytes.slice(whole);

    let start = 0;
    for (let end; (end = findEnding(bytes, start, whole, width, low)) < whole; start = end + width) {
      const endsCrLf = this.afterCr && end === start && bytes[end + low] === LF;
      this.afterCr = bytes[end + low] === CR;
      if (!endsCrLf) yield this.finish(bytes.subarray(start, end));
    }
    if (start < whole) this.afterCr = false;
    if (isLast) yield this.finish(bytes.subarray(start));
    else this.keep(bytes.subarray(start, whole));
  }

  private keep(bytes: Uint8Array): void {
    const kept = Math.min(this.partialLength, MAX_LINE_BYTES);
    const fitting = bytes.subarray(0, MAX_LINE_BYTES - kept);
    if (kept + fitting.length > this.partial.length) {
      const larger = new Uint8Array(Math.min(2 * (kept + fitting.length), MAX_LINE_BYTES));
      larger.set(this.partial);
      this.partial = larger;
    }
    this.partial.set(fitting, kept);
    this.partialLength += bytes.length;
  }

  private finish(rest: Uint8Array): RawLine {
    if (this.partialLength === 0) return { bytes: rest, cut: rest.length > MAX_LINE_BYTES };
    this.keep(rest);
    const length = this.partialLength;
    this.partialLength = 0;
    return { bytes: this.partial.subarray(0, length), cut: length > MAX_LINE_BYTES };
  }
}

/** Where the next CR or LF is, or `end`. A unit has `width` bytes, and its low byte is at the offset `low`. */
function findEnding(bytes: Uint8Array, start: number, end: number, width: number, low: number): number {
  for (let index = start; index < end; index += width) {
    const byte = bytes[index + low];
    if ((byte === LF || byte === CR) && (width === 1 || bytes[index + 1 - low] === 0)) return index;
  }
  return end;
}
