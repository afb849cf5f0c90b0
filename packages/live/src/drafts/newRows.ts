import type { FieldNode } from "../store/fieldNode";

/** What is known of a new row besides its value, which several tabs may hold through one draft. */
export interface NewRowNote {
  /** The same in every tab and visit, so that two drafts of one row restore it once. */
  readonly key: string;
  /** What the row held in the draft that brought it back, and what was sent of it before. The server may have any of those. */
  readonly earlier: readonly unknown[];
}

/** A row that is sent and fails again and again keeps this many of its earlier values. */
export const MAX_EARLIER = 4;

const notes = /* @__PURE__ */ new WeakMap<FieldNode, NewRowNote>();

export const randomId = (): string => Math.random().toString(36).slice(2);

/** The note of a new row. The first call settles it, with `restored` if a draft has brought the row back. */
export const noteOf = (row: FieldNode, restored?: NewRowNote): NewRowNote =>
  notes.get(row) ?? notes.set(row, restored ?? { key: randomId(), earlier: [] }).get(row)!;

/** Whether `row` is the new row that a draft knows by `key`. */
export const hasKey = (row: FieldNode, key: string | undefined): boolean => !!key && notes.get(row)?.key === key;
