import { readKey } from "@reliant/core/values";
import { listOf } from "../../schema/valueType";
import type { FieldNode } from "../../store/fieldNode";
import { typedUnder, type Comparer } from "./compare";
import type { Identity } from "./identity";
import { RowMatcher } from "./rowMatcher";
import type { Version } from "./version";

/** What a version of the record holds at one field. */
export interface Held<Of extends Version = Version> {
  readonly version: Of;
  readonly value: unknown;
}

/** Says which rows of the form the rows of a version are. */
export class RowOwners {
  constructor(
    public identity: Identity,
    readonly comparer: Comparer,
  ) {}

  /** Makes a matcher that looks among `rows`. `others` are more rows of the list, which may show that it has ids. */
  matcher(list: FieldNode, rows: readonly unknown[], others: readonly unknown[] = []): RowMatcher {
    return new RowMatcher(typedUnder(list, "0"), rows, this.identity.ofRows(list, [...rows, ...others]), this.comparer);
  }

  /** The node of each row that a version has in `list`. A row that has gone has a removed node, or none. */
  of(list: FieldNode, { version, value }: Held): (FieldNode | undefined)[] {
    const held = listOf(value);
    const noted = version.rowsOf(list);
    const owners = held.map((_, index) =>
      noted[index] && !version.wasReplaced(noted[index]) ? noted[index] : undefined,
    );
    if (!owners.includes(undefined)) return owners;

    // These rows were set as whole values, so only their ids and their contents say which they are.
    const matcher = this.matcher(list, held, listOf(list.value));
    owners.forEach((owner, index) => owner && matcher.pair(owner, index));
    const sought = Array.from({ length: list.length }, (_, index) => list.children!.get(`${index}`)!).map((row) => ({
      owner: row,
      value: row.value,
      edited: row,
    }));
    matcher.byId(sought);
    matcher.byContent(sought);
    matcher.byPosition(sought, ({ owner }) => version.wasReplaced(owner as FieldNode));
    return matcher.owners as (FieldNode | undefined)[];
  }

  /** What a version holds for `field`, whichever position its rows had then. */
  valueIn(version: Version, field: FieldNode): unknown {
    const { parent, key } = field;
    if (!parent) return version.values;
    const value = this.valueIn(version, parent) as Record<string, unknown> | undefined;
    const at = parent.inner?.node.kind === "array" ? this.of(parent, { version, value }).indexOf(field) : key;
    return readKey(value, at);
  }
}
