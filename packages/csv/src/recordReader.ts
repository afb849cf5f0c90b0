import { mayBeMissing } from "@reliant/core/tree";
import { writeKey, type Bag, type Key } from "@reliant/core/values";
import { LOOK_AHEAD, Refusal } from "./cells/types";
import { textOf } from "./cellText";
import type { Column } from "./column";
import type { Field } from "./fields";
import type { CellDoubt } from "./row";

/** One key of a record, and where its value comes from: a column, or the parts of a group. */
interface Part {
  readonly key: Key;
  /** A key such as `__proto__`, which plain assignment would not make. */
  readonly isInherited: boolean;
  readonly column: Column | undefined;
  readonly group: Group | undefined;
}

interface Group {
  readonly field: Field;
  readonly parts: Part[];
  /** All the columns in it. */
  readonly columns: Column[];
}

function groupOf(field: Field, columns: Column[]): Group {
  const depth = field.path.length;
  // A required group is there even if the file has none of its columns, which are then all optional.
  const required = field.declared.filter(({ isGroup, isRequired }) => isGroup && isRequired);
  const byKey = new Map<Key, Column[]>();
  for (const column of columns) {
    const key = column.field.path[depth]!;
    byKey.set(key, [...(byKey.get(key) ?? []), column]);
  }
  const keys = new Set([...byKey.keys(), ...required.map(({ path }) => path[depth]!)]);
  const parts = Array.from(keys, (key): Part => {
    const child = field.child(key)!;
    const own = byKey.get(key) ?? [];
    const group = child.isGroup ? groupOf(child, own) : undefined;
    return { key, isInherited: key in Object.prototype, column: group ? undefined : own[0], group };
  });
  return { field, parts, columns };
}

const isBlank = (columns: Column[], cells: readonly string[]): boolean =>
  columns.every((column) => !column.textIn(cells));

/** Puts the cells of a row together as the record that the schema describes. */
export class RecordReader {
  /** The cells of the last row that were left as text. */
  doubts: CellDoubt[] | undefined = undefined;
  /** Whether the last row has to be read again after a look ahead. */
  needsLookAhead = false;
  private readonly top: Group;

  /** `others` are the columns that the schema keeps without naming them. */
  constructor(
    root: Field,
    columns: Column[],
    private readonly others: [name: string, index: number][],
    private readonly blankWords: readonly string[],
  ) {
    this.top = groupOf(root, columns);
  }

  read(cells: readonly string[]): object {
    this.doubts = undefined;
    this.needsLookAhead = false;
    const record = this.fill({}, this.top.parts, cells);
    for (const [name, index] of this.others) writeKey(record, name, textOf(cells[index] ?? "", this.blankWords));
    return record;
  }

  private fill(target: object, parts: Part[], cells: readonly string[]): object {
    for (const { key, isInherited, column, group } of parts) {
      const value = column ? this.readCell(column, cells) : this.readGroup(group!, cells);
      if (value === undefined) continue;
      if (isInherited) writeKey(target, key, value);
      else (target as Bag)[key] = value;
    }
    return target;
  }

  private readCell(column: Column, cells: readonly string[]): unknown {
    const text = column.textIn(cells);
    if (!text) return column.blank;
    const value = column.reader.read(text);
    if (value === LOOK_AHEAD) this.needsLookAhead = true;
    if (!(value instanceof Refusal)) return value;
    const issue = column.issueFor(value, text);
    (this.doubts ??= []).push({ text, issue, column: column.index, ifConverted: value.ifConverted });
    return text;
  }

  private readGroup({ field, parts, columns }: Group, cells: readonly string[]): unknown {
    if (isBlank(columns, cells)) {
      if (field.places.every(({ node }) => node.nullable && !mayBeMissing(node))) return null;
      if (!field.isRequired) return undefined;
    }
    if (!field.isList) return this.fill({}, parts, cells);
    if (field.shapes[0]!.node.kind === "tuple") return this.fill([], parts, cells);
    // A table has columns for the longest list, and leaves them blank after the last item of a shorter one.
    const isUsed = ({ column, group }: Part): boolean => !isBlank(group?.columns ?? [column!], cells);
    const length = Math.max(0, ...parts.filter(isUsed).map(({ key }) => (key as number) + 1));
    const used = parts.filter(({ key }) => (key as number) < length);
    return this.fill([], used, cells);
  }
}
