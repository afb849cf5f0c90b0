import type { Span } from "../types";

const cookedPiece = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|[^]))|\r\n?|[^\\\r]+|[^]/gy;
const rawPiece = /\r\n?|[^\r]+/gy;
const controls = new Map(Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" }));

function decode([piece, point, unit, byte, other]: RegExpMatchArray): string {
  const code = parseInt(point ?? unit ?? byte ?? "", 16);
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  if (other) return /[\r\n\u2028\u2029]/.test(other) ? "" : (controls.get(other) ?? other);
  return piece.startsWith("\r") ? "\n" : piece;
}

/** Whether the last character of a literal's source is its closing quote. */
function isClosed(source: string): boolean {
  let backslashes = 0;
  while (source[source.length - 2 - backslashes] === "\\") backslashes++;
  return source.length > 1 && source.endsWith(source[0]!) && backslashes % 2 === 0;
}

/** A JavaScript string in the document. It translates between indexes into its value and offsets in the document. */
export class Literal implements Span {
  readonly value: string;
  /** The span of what stands between the quotes. */
  readonly start: number;
  readonly end: number;
  readonly closed: boolean;
  private readonly quote: string;
  /** Where each code unit of the value is written. Without escapes there is no need for it. */
  private readonly pieces?: Span[];

  /** `source` has its quotes, and begins at `offset`. A `raw` one is a template after `String.raw`. */
  constructor(
    source: string,
    offset: number,
    private readonly raw = false,
  ) {
    this.quote = source[0]!;
    this.closed = isClosed(source);
    const body = this.closed ? source.slice(1, -1) : source.slice(1).replace(/\r$/, "");
    this.start = offset + 1;
    this.end = this.start + body.length;
    this.value = body;
    if (!/[\\\r]/.test(body)) return;

    this.value = "";
    this.pieces = [];
    for (const match of body.matchAll(raw ? rawPiece : cookedPiece)) {
      const start = this.start + match.index!;
      const text = decode(match);
      const isPlain = text === match[0];
      this.value += text;
      for (let index = 0; index < text.length; index++) {
        this.pieces.push(
          isPlain ? { start: start + index, end: start + index + 1 } : { start, end: start + match[0].length },
        );
      }
    }
  }

  /** Where a stretch of the value is written. */
  spanOf({ start, end }: Span): Span {
    if (!this.pieces) return { start: this.start + start, end: this.start + end };
    const from = this.pieces[start]?.start ?? this.end;
    return { start: from, end: end > start ? this.pieces[end - 1]!.end : from };
  }

  /** How much of the value is written before `offset`. */
  indexAt(offset: number): number {
    return this.pieces ? this.pieces.filter(({ end }) => end <= offset).length : offset - this.start;
  }

  /** How to write `text` inside this literal. */
  escape(text: string): string {
    if (this.raw) return text;
    const escaped = text.replace(/[\\\n\r]/g, (character) => JSON.stringify(character).slice(1, -1));
    return escaped.replace(this.quote === "`" ? /`|\$\{/g : new RegExp(this.quote, "g"), "\\$&");
  }
}
