import { choicesOf } from "@reliant/core/tree";
import { identifier, isBlank, isData, readKey } from "@reliant/core/values";
import { mayBe } from "../../schema/variants";
import { keysIn, typedUnder, type Comparer, type Typed } from "./compare";
import { idOf, type IdPath } from "./identity";

/** A row to be found in another version of its list. */
export interface SoughtRow {
  /** Stands for the row in the result. The same owner may be sought again with another `value`. */
  readonly owner: object;
  readonly value: unknown;
  /** The server does not have it yet, so any id that it has is a temporary one. */
  readonly isNew?: boolean;
  /** What the person has made of it. A row without this has no edit that a wrong match could move. */
  readonly edited?: { readonly value: unknown } | undefined;
}

/**
 * Finds rows in another version of their list: by their ids, and else by what they hold. Where that leaves a doubt, an
 * edited row stays unmatched, because to keep a row twice does less harm than to move an edit to another record.
 */
export class RowMatcher {
  /** The owner of each of `rows` that has been matched, and the other way round. */
  readonly owners: (object | undefined)[];
  readonly indexes = new Map<object, number>();

  constructor(
    private readonly rowType: Typed,
    private readonly rows: readonly unknown[],
    readonly idPath: IdPath | undefined,
    private readonly comparer: Comparer,
  ) {
    this.owners = rows.map(() => undefined);
  }

  pair(owner: object, index: number): void {
    this.owners[index] = owner;
    this.indexes.set(owner, index);
  }

  byId(sought: readonly SoughtRow[]): void {
    if (this.idPath) this.byKey(sought, (row) => idOf(row, this.idPath));
  }

  byContent(sought: readonly SoughtRow[]): void {
    // Among equal rows, each keeps its position if it can.
    const identify = identifier();
    sought.forEach((row, index) => {
      if (this.isOpen(row, index) && this.comparer.same(this.rowType, row.value, this.rows[index]))
        this.pair(row.owner, index);
    });
    this.byKey(sought, identify);
    for (const row of sought) {
      if (!row.edited || this.indexes.has(row.owner)) continue;
      const index = this.rows.findIndex((other, at) => this.isOpen(row, at) && this.resembles(row, other));
      if (index >= 0) this.pair(row.owner, index);
    }
  }

  /** Matches the rows that stand between the same neighbours, if there are as many on both sides. */
  byPosition(sought: readonly SoughtRow[], isTrusted: (row: SoughtRow) => boolean): void {
    let gap: SoughtRow[] = [];
    let start = 0;
    const closeGap = (end: number): void => {
      if (end - start === gap.length)
        gap.forEach((row, offset) => {
          const index = start + offset;
          if (this.isOpen(row, index) && (isTrusted(row) || this.mayBeChanged(row, this.rows[index])))
            this.pair(row.owner, index);
        });
      gap = [];
      start = end + 1;
    };
    for (const row of sought) {
      const index = this.indexes.get(row.owner);
      if (index === undefined) gap.push(row);
      else closeGap(index);
    }
    closeGap(this.rows.length);
  }

  /** Whether `other` holds what a row holds, give or take what a server adds and tidies or a colleague changes. */
  resembles({ value, isNew }: Omit<SoughtRow, "owner">, other: unknown): boolean {
    const { alike } = this.comparer;
    if (!isData(value)) return alike(this.rowType, value, other);
    if (this.holds(value, other)) return this.filledKeys(value).length > 0 || !!isNew;
    const isIn = (row: unknown, key: string): boolean => alike(this.typeOf(key), value[key], readKey(row, key));
    const texts = this.filledKeys(value).filter((key) => this.isFreeText(key, value));
    const shared = texts.filter((key) => isIn(other, key));
    const isEnough = isNew ? shared.length * 2 > texts.length : shared.length * 2 >= texts.length;
    return isEnough && shared.some((key) => this.rows.filter((row) => isIn(row, key)).length === 1);
  }

  /** Whether `other` has all that is filled in in `value`, apart from the id. */
  holds(value: unknown, other: unknown): boolean {
    return this.filledKeys(value).every((key) =>
      this.comparer.alike(this.typeOf(key), readKey(value, key), readKey(other, key)),
    );
  }

  private filledKeys(value: unknown): string[] {
    return keysIn(value).filter((key) => !isBlank(readKey(value, key)) && key !== this.idPath?.[0]);
  }

  /** Whether the row at the same position can be taken for this one, changed by somebody else. */
  private mayBeChanged({ value, edited, isNew }: SoughtRow, other: unknown): boolean {
    if (!edited || isNew) return !isNew;
    if (!isData(value)) return true;
    const keys = keysIn(value, other);
    const differsIn = (row: unknown, key: string): boolean =>
      !this.comparer.same(this.typeOf(key), value[key], readKey(row, key));
    const changed = keys.filter((key) => differsIn(other, key));
    // Where the person has changed the same fields, each of those becomes a conflict, and nothing moves unseen.
    if (changed.every((key) => differsIn(edited.value, key))) return true;
    return changed.length * 2 <= keys.length && !changed.some((key) => this.isFreeText(key, value));
  }

  private typeOf(key: string): Typed {
    return typedUnder(this.rowType, key);
  }

  /** Whether a row holds anything that tells it from other records. */
  hasFreeText(row: unknown): boolean {
    return isData(row) && keysIn(row).some((key) => this.isFreeText(key, row));
  }

  /** A name says which record a row is. A number or a choice does not. */
  private isFreeText(key: string, row: Record<string, unknown>): boolean {
    const { variants } = this.typeOf(key);
    const isText = typeof row[key] === "string" && !isBlank(row[key]) && mayBe(variants, "string");
    return isText && !variants.outcomes.some(({ node }) => choicesOf(node));
  }

  /** Whether neither is matched yet, and their ids do not say that they are two records. */
  private isOpen({ owner, value, isNew }: SoughtRow, index: number): boolean {
    if (index >= this.rows.length || this.owners[index] || this.indexes.has(owner)) return false;
    const ids = [value, this.rows[index]].map((row) => idOf(row, this.idPath));
    return !!isNew || ids[0] === ids[1] || ids.includes(undefined);
  }

  private byKey(sought: readonly SoughtRow[], keyOf: (row: unknown) => unknown): void {
    const open = new Map<unknown, number[]>();
    for (let index = this.rows.length; index--;) {
      const key = this.owners[index] ? undefined : keyOf(this.rows[index]);
      if (key !== undefined) (open.get(key) ?? open.set(key, []).get(key)!).push(index);
    }
    for (const { owner, value } of open.size ? sought : []) {
      const index = this.indexes.has(owner) ? undefined : open.get(keyOf(value))?.pop();
      if (index !== undefined) this.pair(owner, index);
    }
  }
}
