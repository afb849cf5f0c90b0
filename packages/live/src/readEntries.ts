import { convertAt, isBlank, isFile, MAX_DEPTH, Run, splitPath, writeKey } from "@reliant/core";
import { exists, isRowOf, mayBe, shapeUnder, type Shape } from "./form/shapes";

/** What was sent under one name, and under the names below it. */
interface Sent {
  readonly shape: Shape;
  readonly values: unknown[];
  below?: Map<string, Sent>;
}

/** A file control with nothing chosen sends a nameless, empty file. Servers and frameworks make up a name for it. */
const isNoFile = (value: unknown): boolean =>
  isFile(value) && !value.size && ["", "blob", "undefined"].includes(value.name ?? "");

/** Whether the schema itself has the field. A page binds no other name, such as a token or a button's. */
const isDeclared = (shape: Shape, parent: Shape): boolean =>
  shape.outcomes.length > 0 || (exists(shape) && !parent.opens);

function file(root: Sent, name: string, value: unknown): void {
  const keys = splitPath(name.replace(/\[\]$/, ""));
  if (!keys.length || keys.length > MAX_DEPTH) return;
  const steps: [Sent, string, Sent][] = [];
  let sent = root;
  for (const key of keys) {
    const next = sent.below?.get(key) ?? { shape: shapeUnder(sent.shape, key), values: [] };
    if (!isDeclared(next.shape, sent.shape)) return;
    steps.push([sent, key, next]);
    sent = next;
  }
  for (const [parent, key, child] of steps) (parent.below ??= new Map()).set(key, child);
  // A browser sends each line break as CRLF, but the control holds, and the form counted, one character.
  sent.values.push(typeof value === "string" ? value.replace(/\r\n/g, "\n") : isNoFile(value) ? undefined : value);
}

function valueOf({ shape, values, below }: Sent): unknown {
  const given = values.filter((value) => !isBlank(value));
  if (below) {
    const entries = [...below];
    if (!entries.every(([key]) => isRowOf(shape, key))) {
      const fields = {};
      for (const [key, sent] of entries) writeKey(fields, key, valueOf(sent));
      return fields;
    }
    // Indexes only order the rows, and may be too large for a number. A tuple's are positions, which the schema bounds.
    entries.sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
    const isTuple = mayBe(shape, "tuple") && !mayBe(shape, "array");
    const rows: unknown[] = [];
    for (const [key, sent] of entries) rows[isTuple ? +key : rows.length] = valueOf(sent);
    return [...rows, ...given];
  }
  if (mayBe(shape, "array")) return given;
  // Some frameworks send a hidden "false" beside each checkbox.
  const ticked =
    mayBe(shape, "boolean") && given.find((value) => convertAt(shape.outcomes[0]!, value, new Run({})) === true);
  // Two values for one field stay a list, which its check refuses, so that neither is dropped in silence.
  return ticked || (new Set(given).size > 1 ? given : (given[0] ?? values[0]));
}

/** The values that a form's entries spell, as a page's store would hold them. */
export function readEntries(shape: Shape, entries: Iterable<readonly [string, unknown]>): unknown {
  const root: Sent = { shape, values: [] };
  for (const [name, value] of entries) file(root, name, value);
  return root.below ? valueOf(root) : mayBe(shape, "array") ? [] : {};
}
