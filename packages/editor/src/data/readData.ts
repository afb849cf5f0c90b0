import { MAX_DEPTH } from "@reliant/core/tree";
import { writeKey, type Bag } from "@reliant/core/values";
import { Literal } from "../outline/literal";
import type { Outline } from "../outline/outline";
import { valueShape, type Shape } from "../outline/shapes";
import type { Fix, Span } from "../types";
import { Cursor, type Lexeme } from "./cursor";

/** A piece of the document: its data, and its shape. That is made on demand, since `optional: true` must have none. */
interface Piece {
  readonly data?: unknown;
  readonly shape: () => Shape;
}

const unreadable: Piece = { shape: valueShape };
const scalar = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/;

/** Reads on after a mistake, field by field, so that the rest of a half-typed document keeps its features. */
class DataReader {
  private readonly cursor: Cursor;
  private hasFailed = false;

  constructor(
    private readonly text: string,
    private readonly outline: Outline,
  ) {
    this.cursor = new Cursor(text);
  }

  readDocument(): Piece {
    const { cursor } = this;
    if (cursor.peek().value !== "{")
      return this.fail(cursor.peek(), 'Expected an object of fields, such as { name: "string" }');
    const piece = this.readObject(0);
    if (cursor.peek().type !== "End") this.fail(cursor.peek(), "Nothing may follow the definition");
    return piece;
  }

  private readValue(depth: number): Piece {
    const { cursor, outline } = this;
    if (cursor.atBoundary()) return this.missing("a type in quotes, an object or an array");
    if (depth > MAX_DEPTH) return this.fail(cursor.skip(), `This is nested more than ${MAX_DEPTH} levels deep`);
    if (cursor.peek().value === "{") return this.readObject(depth);
    if (cursor.peek().value === "[") return this.readArray(depth);
    const literal = this.literalOf(cursor.peek());
    if (literal) {
      cursor.next();
      return { data: literal.value, shape: () => outline.addType(literal) };
    }
    const span = cursor.skip();
    const source = this.text.slice(span.start, span.end);
    if (!scalar.test(source))
      return this.fail(span, "A definition is data, not code: expected a type in quotes, an object or an array");
    const data = JSON.parse(source) as number | boolean | null;
    return { data, shape: () => outline.addStray(span, data) };
  }

  private readList(close: string, readItem: () => void): Span {
    const { cursor } = this;
    const { start } = cursor.next();
    while (!cursor.atClose()) {
      if (cursor.peek().value === ",") this.fail(cursor.next(), "Nothing stands before this comma");
      else {
        readItem();
        if (!cursor.take(",") && !cursor.atClose()) this.missing('","', ",");
      }
    }
    if (!cursor.take(close)) this.missing(`"${close}"`, close);
    return { start, end: cursor.position };
  }

  private readArray(depth: number): Piece {
    const items: Piece[] = [];
    const span = this.readList("]", () => {
      const isField = this.cursor.atBoundary();
      items.push(isField ? this.fail(this.cursor.skip(), "The fields of a row go in { }") : this.readValue(depth + 1));
    });
    const shapes = (): Shape[] => items.map(({ shape }) => shape());
    return { data: items.map(({ data }) => data), shape: () => this.outline.addArray(span, shapes()) };
  }

  private readObject(depth: number): Piece {
    const { cursor } = this;
    const data: Bag = {};
    const fields = new Map<string, Piece & { key: Span }>();
    this.readList("}", () => {
      const name = cursor.peek(1).value === ":" ? this.nameOf(cursor.peek()) : undefined;
      if (name === undefined) return this.fail(cursor.skip(), 'Expected a field, such as name: "string"');
      const { start, end } = cursor.next();
      if (fields.has(name)) this.fail({ start, end }, `The field "${name}" is declared twice`);
      cursor.take(":");
      const piece = this.readValue(depth + 1);
      fields.set(name, { ...piece, key: { start, end } });
      writeKey(data, name, piece.data);
    });
    const wrapped = data.optional === true && fields.get("schema");
    const shape = (): Shape =>
      this.outline.addObject(Array.from(fields, ([name, { key, shape }]) => ({ name, key, shape: shape() })));
    return { data, shape: wrapped ? wrapped.shape : shape };
  }

  private nameOf(key: Lexeme): string | undefined {
    if (key.type === "IdentifierName") return key.value;
    return key.type === "NumericLiteral" && scalar.test(key.value) ? `${+key.value}` : this.literalOf(key)?.value;
  }

  private literalOf(lexeme: Lexeme): Literal | undefined {
    if (lexeme.type !== "StringLiteral" && lexeme.type !== "NoSubstitutionTemplate") return undefined;
    const literal = new Literal(lexeme.value, lexeme.start);
    if (!literal.closed) this.fail(lexeme, "This string is never closed");
    return literal;
  }

  private missing(what: string, text?: string): Piece {
    const span = { start: this.cursor.position, end: this.cursor.position };
    return this.fail(span, `Expected ${what}`, text ? [{ ...span, title: `Add ${what}`, text }] : []);
  }

  /** Only the first syntax error is reported: those after it are mostly its echoes. */
  private fail(span: Span, message: string, fixes?: Fix[]): Piece {
    if (!this.hasFailed) this.outline.report(span, message, fixes);
    this.hasFailed = true;
    return unreadable;
  }
}

/** Reads a document that is one object literal into `outline`, and gives as much of its data as could be read. */
export function readData(text: string, outline: Outline): Bag | undefined {
  const { data, shape } = new DataReader(text, outline).readDocument();
  shape();
  return data as Bag | undefined;
}
