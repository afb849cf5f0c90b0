import tokenize, { type Token } from "js-tokens";
import type { Span } from "../types";

/** A token of JavaScript, and its place. */
export type Lexeme = Span & Pick<Token, "value"> & { readonly type: Token["type"] | "End" };

/** A cursor over the tokens of a document that carry meaning. */
export class Cursor {
  private readonly lexemes: Lexeme[] = [];
  private readonly last: Lexeme;
  private index = 0;

  constructor(text: string) {
    let end = 0;
    for (const token of tokenize(text)) {
      const { type, value } = token;
      const start = end;
      end += value.length;
      // A comment that is never closed stays, to be refused.
      const isBlank = type === "MultiLineComment" ? token.closed : /Space|Terminator|SingleLineComment/.test(type);
      if (!isBlank) this.lexemes.push({ type, value, start, end });
    }
    this.last = { type: "End", value: "", start: end, end };
  }

  /** Where the token that was taken last ends. */
  get position(): number {
    return this.lexemes[this.index - 1]?.end ?? 0;
  }

  peek(ahead = 0): Lexeme {
    return this.lexemes[this.index + ahead] ?? this.last;
  }

  next(): Lexeme {
    return this.lexemes[this.index] ? this.lexemes[this.index++]! : this.last;
  }

  take(value: string): boolean {
    return this.peek().value === value && !!this.next();
  }

  /** Whether a list closes here, or the document ends. */
  atClose(): boolean {
    return ["}", "]", ""].includes(this.peek().value);
  }

  /** Whether a value cannot go on here: its list goes on or closes, or the next field starts. */
  atBoundary(): boolean {
    return this.atClose() || this.peek().value === "," || this.peek(1).value === ":";
  }

  /** Passes over what cannot be read, up to the next boundary outside its own brackets. Gives what it passed over. */
  skip(): Span {
    const { start } = this.peek();
    let depth = 0;
    do {
      const { type, value } = this.next();
      if (type === "Punctuator") depth = Math.max(0, depth + +"([{".includes(value) - +")]}".includes(value));
    } while (this.peek() !== this.last && (depth || !this.atBoundary()));
    return { start, end: Math.max(start, this.position) };
  }
}
