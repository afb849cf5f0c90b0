import { FieldNode } from "../../store/fieldNode";
import type { FieldTree } from "../../store/fieldTree";

/** A row that is to be added to a list, and has no node yet. */
export class NewRow {
  constructor(readonly value: unknown) {}
}

/** A row of a list that is being put in order. */
export type Row = FieldNode | NewRow;

/** Whether `row` is the node of a row that the form has now. */
export const isOnForm = (row: unknown): row is FieldNode => row instanceof FieldNode && !row.removed;

/** Whether the rows that two lists have in common are in another order. */
export function isReordered(a: Iterable<unknown>, b: Iterable<unknown>): boolean {
  const [inA, inB] = [new Set(a), new Set(b)];
  const common = [...inB].filter((row) => inA.has(row));
  return [...inA].filter((row) => inB.has(row)).some((row, index) => row !== common[index]);
}

/** `order` with the rows of `others` that it lacks, each before the row that follows it in `others`, or at the end. */
export function weave(order: readonly Row[], others: readonly Row[]): Row[] {
  const placed = new Set(order);
  const before = new Map<Row, Row[]>();
  let waiting: Row[] = [];
  for (const row of others) {
    if (!placed.has(row)) waiting.push(row);
    else if (waiting.length) {
      before.set(row, waiting);
      waiting = [];
    }
  }
  return [...order.flatMap((row) => [...(before.get(row) ?? []), row]), ...waiting];
}

/** Makes a list these rows. Gives a function that says which node each of them has now. */
export function arrangeRows(
  tree: FieldTree,
  list: FieldNode,
  order: readonly Row[],
): (row: unknown) => FieldNode | undefined {
  const before = tree.rowsOf(list);
  if (order.length !== before.length || order.some((row, index) => row !== before[index]))
    tree.arrange(
      list,
      order.map((row) => (row instanceof NewRow ? row.value : row)),
    );
  const nodes = new Map<unknown, FieldNode>(tree.rowsOf(list).map((node, index) => [order[index], node]));
  return (row) => (row instanceof FieldNode ? row : nodes.get(row));
}
