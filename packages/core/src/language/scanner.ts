import { SchemaError } from "../messages/errors";
import { MAX_DEPTH } from "../tree/nodes";
import type { Key } from "../values/objects";

/** The roles that a piece of a type string can have. */
export type TokenKind =
  | "keyword"
  | "control"
  | "operator"
  | "bound"
  | "pattern"
  | "choice"
  | "constant"
  | "path"
  | "method"
  | "literal"
  | "parameter"
  | "message";

/** A span of a type string. The token of a name in a condition or a bound has the path up to and including that name. */
export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
  readonly path?: readonly Key[];
}

/** A cursor over one type string, shared by every step of the parser. */
export class Scanner {
  position = 0;
  /** Where the piece that was read last begins. */
  start = 0;
  private depth = 0;

  constructor(
    readonly source: string,
    private readonly onToken?: (token: Token) => void,
  ) {}

  /** Skips white space and gives the next character, or `""` at the end. */
  peek(): string {
    while (this.source[this.position]?.trim() === "") this.position++;
    return this.source[this.position] ?? "";
  }

  /** Reads `expected`, a text or a sticky pattern, if it comes next, and gives what it read. */
  take(expected: string | RegExp, kind?: TokenKind): string | undefined {
    this.peek();
    let text: string | undefined;
    if (typeof expected === "string") text = this.source.startsWith(expected, this.position) ? expected : undefined;
    else {
      expected.lastIndex = this.position;
      text = expected.exec(this.source)?.[0].trimEnd();
    }
    if (text) {
      this.start = this.position;
      this.position += text.length;
      if (kind) this.mark(kind);
    }
    return text;
  }

  /** Reads `expected`, or fails. */
  expect(expected: string, kind?: TokenKind): void {
    if (!this.take(expected, kind)) this.missing(`"${expected}"`);
  }

  /** Reads text in single or double quotes, with JSON's escapes, if it comes next. */
  quoted(): string | undefined {
    if (!/["']/.test(this.peek())) return undefined;
    const text =
      this.take(/"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y) ??
      this.fail("This quote is never closed", this.position, this.source.length);
    return text
      .slice(1, -1)
      .replace(
        /\\(u[\da-fA-F]{4}|[bfnrt]|([^]))/g,
        (escape, _, other?: string) => other ?? (JSON.parse(`"${escape}"`) as string),
      );
  }

  /** Reports a span to the editor. */
  mark(kind: TokenKind, start = this.start, end = this.position, path?: readonly Key[]): void {
    this.onToken?.({ kind, start, end, path });
  }

  /** Runs `step` one level deeper, so that no string can overflow the stack. */
  nested<T>(step: () => T, levels = 1): T {
    if ((this.depth += levels) > MAX_DEPTH) this.fail(`This is nested more than ${MAX_DEPTH} levels deep`);
    const result = step();
    this.depth -= levels;
    return result;
  }

  /** Fails because `what` does not come next. */
  missing(what: string): never {
    const found = this.peek();
    return this.fail(
      `Expected ${what}, but found ${found ? `"${found}"` : "the end"}`,
      this.position,
      this.position + found.length,
    );
  }

  /** Throws a `SchemaError` for a span, by default the piece that was read last. */
  fail(reason: string, start = this.start, end = this.position, ...suggestions: string[]): never {
    throw new SchemaError(reason, { source: this.source, start, end, suggestions });
  }
}
