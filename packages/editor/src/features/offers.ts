import { conditionMethods, keywordDocs } from "@reliant/core/language";
import { keywordOf, printType, type Measure, type Node } from "@reliant/core/tree";
import type { Key } from "@reliant/core/values";
import type { Site } from "../outline/outline";
import { fieldsAfter, follow, hasLength, leavesOf, outcomesOf, rowsOf, withAlternatives } from "../outline/scope";
import type { Shape } from "../outline/shapes";
import type { Completion } from "../types";
import { describeBounds, methodDocs } from "./wording";

/** A completion before it has its place. Its text is its label, unless it says otherwise. */
export type Offer = Pick<Completion, "label" | "kind" | "detail"> & {
  readonly text?: string;
  /** How many characters at the end of the text come after the caret. */
  readonly back?: number;
};

/** The keywords, and the forms of syntax that start with a word. */
export const typeOffers = (): Offer[] => [
  ...Object.entries(keywordDocs).map(([label, { summary }]): Offer => ({ label, kind: "keyword", detail: summary })),
  { label: "when", kind: "keyword", text: "when  *? string", back: 10, detail: "A field that depends on others." },
  { label: "record", kind: "keyword", text: "record<string, >", back: 1, detail: "An object with any number of keys." },
  { label: "fn", kind: "keyword", text: "fn(() => void)", back: 10, detail: "A function whose calls are checked." },
];

const sampleBounds: Record<Measure, [min: string, max: string]> = {
  length: ["2", "50"],
  value: ["0", "100"],
  count: ["1", "10"],
  date: ["2000-01-01", "2099-12-31"],
  time: ["09:00", "17:00"],
  size: ["1KB", "5MB"],
};

const furtherBounds: Partial<Record<Measure, Record<string, string>>> = {
  value: { "0,,0.01": "at least 0, in steps of 0.01" },
  date: { "today,": "not in the past", ",today-18y": "at least 18 years ago" },
};

/** What may stand in the brackets after a keyword or `[]`. */
export function boundsOffers(measure: Measure, takesPattern: boolean, closing: string): Offer[] {
  const [min, max] = sampleBounds[measure];
  const offers = [{ min, max }, { min }, { max }].map((bounds): Offer => {
    const label = `${bounds.min ?? ""},${bounds.max ?? ""}`;
    const detail = describeBounds(bounds, measure === "size" ? "value" : measure);
    return { label, kind: "bounds", text: label + closing, detail };
  });
  for (const [label, detail] of Object.entries(furtherBounds[measure] ?? {}))
    offers.push({ label, kind: "bounds", text: label + closing, detail });
  const pattern: Offer = {
    label: "/pattern/",
    kind: "bounds",
    text: `/^$/${closing}`,
    back: 2 + closing.length,
    detail: "a regular expression",
  };
  return takesPattern ? [...offers, pattern] : offers;
}

/** The `$methods`, with their brackets unless those are there. */
export const methodOffers = (withBrackets: boolean): Offer[] =>
  Object.entries(conditionMethods).map(([name, count]) => ({
    label: `$${name}`,
    kind: "method",
    detail: methodDocs[name as keyof typeof conditionMethods],
    ...(withBrackets && { text: `$${name}()`, back: count ? 1 : 0 }),
  }));

const nameOfShape = (shape: Shape): string | undefined =>
  shape.kind === "value" ? shape.node && printType(shape.node) : shape.kind === "either" ? undefined : shape.kind;

/** The names that may come after `path`, nearest first. A field is not offered to its own condition. */
export function fieldOffers({ shape }: Site, path: readonly Key[]): Offer[] {
  const offers = [...fieldsAfter(shape, path)]
    .filter(([, field]) => !withAlternatives([field.shape]).has(shape))
    .map(([label, field]): Offer => ({ label, kind: "field", detail: nameOfShape(field.shape) }));
  const isCounted = path.length > 0 && outcomesOf(follow(shape, path).shapes).some(hasLength);
  return isCounted ? [...offers, { label: "length", kind: "field", detail: "int" }] : offers;
}

function valuesOf(node: Node): unknown[] {
  const values = leavesOf(node).flatMap((leaf) => {
    if (leaf.kind === "constant") return Object(leaf.value) === leaf.value ? [] : [leaf.value];
    return keywordOf(leaf)?.type === "boolean" ? [true, false] : [];
  });
  return node.nullable ? [...values, null] : values;
}

/** The values that the field at `path` is limited to; `ofRows`, those that its rows are limited to. */
export function choiceOffers({ shape }: Site, path: readonly Key[], ofRows = false): Offer[] {
  const { shapes } = follow(shape, path);
  const values = outcomesOf(ofRows ? outcomesOf(shapes).flatMap(rowsOf) : shapes).flatMap((outcome) =>
    outcome.kind === "value" && outcome.node ? valuesOf(outcome.node) : [],
  );
  return Array.from(new Set(values.map(String)), (label) => ({ label, kind: "choice" }));
}
