import { parseDefinition, parseKey } from "@reliant/core/language";
import { remember, type Key } from "@reliant/core/values";
import { touches, type Diagnostic, type Fix, type Span } from "../types";
import type { Literal } from "./literal";
import { errorOf, readPath, readType, type Reading } from "./reading";
import { groupShape, objectShape, valueShape, type Field, type ObjectShape, type Shape } from "./shapes";

/**
 * A string that the service understands: a type string, or in a `When` builder a dotted path, one key of a path, or a
 * value to compare with.
 */
export interface Site extends Reading {
  readonly role: "type" | "path" | "key" | "value";
  readonly literal: Literal;
  /** The field that it belongs to, from which the names of a condition are looked up. */
  readonly shape: Shape;
  /** For a key, the keys before it; for a value, the path that it is compared with. */
  readonly path?: readonly Key[];
}

/** A property of an object literal. */
export interface Entry {
  readonly name: string;
  readonly key: Span;
  readonly shape: Shape;
}

const readShortType = remember(10_000, readType);

/**
 * An edit changes one string and leaves the others, so readings are kept.
 * The key is a copy: a slice of the document would keep that whole version of it in memory.
 */
const recallType = (source: string): Reading =>
  source.length < 500 ? readShortType(JSON.parse(JSON.stringify(source)) as string) : readType(source);

/** The definitions of one document. Whatever reads the document's syntax fills it in, and the features read it. */
export class Outline {
  readonly sites: Site[] = [];
  /** Mistakes outside strings. */
  readonly problems: Diagnostic[] = [];
  /** The keys of every `context` option in the document. */
  readonly contextKeys = new Map<string, Span>();

  /** The string that a caret at `offset` is in. */
  siteAt(offset: number): Site | undefined {
    return this.sites.find(({ literal }) => touches(literal, offset));
  }

  addType(literal: Literal): Shape {
    const reading = recallType(literal.value);
    const shape = valueShape(reading.node);
    this.sites.push({ role: "type", literal, shape, ...reading });
    return shape;
  }

  addPath(literal: Literal, shape: Shape): void {
    this.sites.push({ role: "path", literal, shape, ...readPath(literal.value) });
  }

  addKeyOrValue(role: "key" | "value", literal: Literal, shape: Shape, path: readonly Key[]): void {
    const span = { start: 0, end: literal.value.length };
    const tokens: Reading["tokens"] = [
      role === "key" ? { kind: "path", ...span, path: [...path, literal.value] } : { kind: "literal", ...span },
    ];
    this.sites.push({ role, literal, shape, path, tokens });
  }

  addObject(entries: readonly Entry[], open = false): ObjectShape {
    const spellings = new Map<string, string>();
    const fields = entries.map(({ name: spelling, key, shape }): [string, Field] => {
      const [name, optional] = parseKey(spelling);
      const earlier = spellings.get(name) ?? spelling;
      if (earlier !== spelling) this.ask(key, () => parseDefinition({ [earlier]: "any", [spelling]: "any" }));
      spellings.set(name, spelling);
      return [name, { key, shape, optional }];
    });
    return objectShape(fields, open);
  }

  addArray(span: Span, items: readonly Shape[]): Shape {
    this.ask(span, () => parseDefinition(items.map(() => "any")));
    return groupShape("array", items);
  }

  /** A bare value where a definition belongs. */
  addStray(span: Span, value: number | boolean | null): Shape {
    const text = `"=${value}"`;
    this.ask(span, () => parseDefinition(value), [{ ...span, title: `Write ${text}`, text }]);
    return valueShape();
  }

  /** Reports what core says to a stand-in for the code at `span`, so that no rule or message is written twice. */
  ask(span: Span, attempt: () => unknown, fixes: readonly Fix[] = []): void {
    const error = errorOf(attempt);
    if (error) this.report(span, error.reason, fixes);
  }

  report({ start, end }: Span, message: string, fixes: readonly Fix[] = []): void {
    this.problems.push({ start, end, severity: "error", message, fixes });
  }
}
