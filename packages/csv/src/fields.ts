import { outcomesOf, placesUnder, type Place } from "@reliant/core/checks";
import { alternativesOf, mayBeMissing, opens, type Node } from "@reliant/core/tree";
import type { Key } from "@reliant/core/values";

/** A header must not be able to ask for a huge list. */
const MAX_INDEX = 999;
/** A recursive schema names fields without end. Deeper ones are found by their exact paths. */
const MAX_LAZY_DEPTH = 2;

const isLazy = (node: Node): boolean => node.kind === "lazy" || alternativesOf(node).some(isLazy);

/** Whether a record is sure to be refused without a value for `node`. */
const demandsValue = (node: Node): boolean =>
  !mayBeMissing(node) &&
  !node.computed &&
  node.kind !== "when" &&
  node.kind !== "standard" &&
  alternativesOf(node).every(demandsValue);

/** What a schema has at one path: a value that a column can hold, or a group of such fields. */
export class Field {
  /** What it can come down to, through conditions and unions. Constants are left out. */
  readonly shapes: Place[];
  readonly isGroup: boolean;
  readonly isList: boolean;
  private readonly below = new Map<Key, Field>();

  /** There are several `places` where the members of a union have the same key. */
  constructor(
    readonly places: Place[],
    readonly path: Key[] = [],
    readonly isRequired = true,
    private readonly parent?: Field,
  ) {
    this.shapes = places.flatMap(outcomesOf).filter(({ node }) => node.kind !== "constant");
    this.isGroup = this.shapes.length > 0 && this.shapes.every(({ node }) => opens(node));
    this.isList = this.isGroup && this.shapes.every(({ node }) => node.kind === "array" || node.kind === "tuple");
  }

  get label(): string | undefined {
    return this.places.find(({ label }) => label)?.label;
  }

  /** Whether a record can do without it: it is optional, in an optional group, or one of any number of rows or keys. */
  get mayBeLeftOut(): boolean {
    const { parent } = this;
    if (!parent) return false;
    const isAmongAny = parent.shapes.every(({ node }) => node.kind === "array" || node.kind === "record");
    return !this.isRequired || isAmongAny || parent.mayBeLeftOut;
  }

  /** The fields in it that the schema names. */
  get declared(): Field[] {
    if (!this.isGroup || this.lazyDepth > MAX_LAZY_DEPTH) return [];
    const keys = this.shapes.flatMap(({ node }): Key[] =>
      node.kind === "object" ? [...node.fields.keys()] : node.kind === "tuple" ? [...node.items.keys()] : [],
    );
    return Array.from(new Set(keys), (key) => this.child(key)!);
  }

  /** The field that a column of this name fills: itself, or the one item of a list of plain values. */
  get filled(): Field | undefined {
    if (!this.isGroup) return this;
    const item = this.shapes.every(({ node }) => node.kind === "array") ? this.child(0) : undefined;
    return item?.isGroup ? undefined : item;
  }

  child(name: Key): Field | undefined {
    const key = this.isList && /^\d+$/.test(`${name}`) ? +name : name;
    if (!this.isGroup || (typeof key === "number" && key > MAX_INDEX)) return undefined;
    if (this.below.has(key)) return this.below.get(key);
    const places = placesUnder(this.places, key);
    if (!places.length) return undefined;
    const isRequired = places.length === this.shapes.length && places.every(({ node }) => demandsValue(node));
    const field = new Field(places, [...this.path, key], isRequired, this);
    this.below.set(key, field);
    return field;
  }

  at(path: readonly Key[]): Field | undefined {
    return path.reduce<Field | undefined>((field, key) => field?.child(key), this);
  }

  /** How many of the fields on the way here, and this one, are lazy. */
  private get lazyDepth(): number {
    return (this.parent?.lazyDepth ?? 0) + Number(this.places.some(({ node }) => isLazy(node)));
  }
}

/** Every field below `group` that the schema names. */
export const declaredBelow = (group: Field): Field[] =>
  group.declared.flatMap((field) => [field, ...declaredBelow(field)]);
