import type { Issue } from "@reliant/core";
import type { Job, Place } from "@reliant/core/checks";
import { joinKey, readKey, writeKey, type Bag, type Key } from "@reliant/core/values";
import { variantsUnder, type FieldVariants } from "../schema/variants";
import type { Dependency, DependencyTracker } from "./dependencies";

/**
 * What is counted for every subtree, so that no flag of a form needs a walk.
 * `failedCheck` counts the fields that their types refuse; `invalid` also those with a rule's or a server's error.
 */
export type Counter = "failedCheck" | "invalid" | "pending" | "dirty";

const counterBits: Record<Counter, number> = { failedCheck: 1, invalid: 2, pending: 4, dirty: 8 };

/** Most fields have no issues and no rules, and a long list has many fields, so they share one empty array. */
export const none: readonly never[] = [];

/** The `output` of a field that has fields or rows of its own. */
export const GROUP = /* @__PURE__ */ Symbol("group");
/** The `output` of a field that is invalid or waiting, or whose check has not got as far as an output. */
export const UNSETTLED = /* @__PURE__ */ Symbol("unsettled");

/** One field of a form: its input, and what its check made of that. It stays with its row when the row moves. */
export class FieldNode implements Dependency {
  /** The dotted path. It changes when a row moves. */
  name = "";
  /** The input, which nobody changes in place. While there are `staleChildren`, read `value` instead. */
  raw: unknown;
  /** The fields or rows whose input `raw` does not have yet, and how many of those rows lie past its end. */
  staleChildren: Set<FieldNode> | undefined = undefined;
  appended = 0;
  /** The initial value at this position. */
  initial: unknown;
  /** Another value that does not make the field dirty, such as the default of its branch. */
  cleanValue: unknown = undefined;
  children: Map<string, FieldNode> | undefined = undefined;
  /** The input or the type has changed, so there may be fields or rows that have no node yet. */
  mayLackChildren = true;
  removed = false;
  /** This field, or one inside it, has been edited since the last reset. */
  edited = false;
  readers: Set<DependencyTracker> | undefined = undefined;

  /** What the field's check has read. All that follows is the result of that check. */
  tracker: DependencyTracker | undefined = undefined;
  /** The field's type as declared, the branch that its conditions chose, and the object or list that this came to. */
  place: Place | undefined = undefined;
  branch: Place | undefined = undefined;
  inner: Place | undefined = undefined;
  active = false;
  /** This is, or is inside, an optional group that was left blank. */
  absent = false;
  /** Worked out when first asked for. */
  required: boolean | undefined = undefined;
  /** The converted value, or `GROUP` or `UNSETTLED`. */
  output: unknown = undefined;
  checkIssues: readonly Issue[] = none;
  /** The values that passed the check, and that rules are to judge. */
  jobs: readonly Job[] = none;
  /** The issues that this field's check and rules found, by the field that each is about: this one, or one below. */
  found: Map<FieldNode, Issue[]> | undefined = undefined;

  /** The bits of the counters in which this field itself counts. */
  private countsIn = 0;
  readonly counts: Record<Counter, number> = { failedCheck: 0, invalid: 0, pending: 0, dirty: 0 };

  constructor(
    readonly parent: FieldNode | undefined,
    public key: string,
    public variants: FieldVariants,
  ) {
    this.raw = readKey(parent?.raw, key);
    this.locate();
  }

  /** Takes the name and the initial value of its position. */
  locate(): void {
    if (!this.parent) return;
    this.name = joinKey(this.parent.name, this.key);
    this.initial = readKey(this.parent.initial, this.key);
  }

  /** The key as an issue's path has it: a number for a row. */
  get step(): Key | undefined {
    const { parent, key } = this;
    return (
      parent && ((Array.isArray(parent.raw) || parent.inner?.node.kind === "tuple") && `${+key}` === key ? +key : key)
    );
  }

  get path(): Key[] {
    const path = this.parent?.path ?? [];
    if (this.parent) path.push(this.step!);
    return path;
  }

  get length(): number {
    return Array.isArray(this.raw) ? this.raw.length + this.appended : 0;
  }

  /** Whether this is a key that its record does not hold, or a position past the end of its list. */
  get isNoEntry(): boolean {
    const { parent, raw, key } = this;
    const holder = parent?.inner?.node.kind;
    return holder === "record" ? raw === undefined : holder === "array" && +key >= parent!.length;
  }

  /** The input, brought up to date. What did not change is the same object as before. */
  get value(): unknown {
    if (this.staleChildren) {
      const isList = Array.isArray(this.raw);
      const next = (isList ? [...(this.raw as unknown[])] : { ...(this.raw as Bag) }) as Bag;
      for (const { key, value } of this.staleChildren) {
        if (value !== undefined || (isList && +key < this.length)) writeKey(next, key, value);
        else delete next[key];
      }
      this.raw = next;
      this.staleChildren = undefined;
      this.appended = 0;
    }
    return this.raw;
  }

  /** The issues about this field itself. The check or a rule of a group above it may have found some of them. */
  get issues(): Issue[] {
    const issues: Issue[] = [];
    const own = this.found?.get(this);
    // A rule of a group around the field may find what the field has found itself.
    const isNew = (issue: Issue): boolean => !own?.some(({ message }) => message === issue.message);
    this.upward((finder) =>
      finder.found?.get(this)?.forEach((issue) => (finder === this || isNew(issue)) && issues.push(issue)),
    );
    return issues;
  }

  /** Whether a result is still to come for this subtree, also from another library's schema above it. */
  get undecided(): boolean {
    let awaited = this.counts.pending > 0;
    this.parent?.upward(({ tracker }) => (awaited ||= !!tracker?.waiting));
    return awaited;
  }

  addChild(key: string): FieldNode {
    const child = new FieldNode(this, key, variantsUnder(this.variants, key));
    (this.children ??= new Map()).set(key, child);
    return child;
  }

  /** Calls `visit` for this field and all below it, parents first. */
  each(visit: (field: FieldNode) => void): void {
    visit(this);
    this.children?.forEach((child) => child.each(visit));
  }

  /** Calls `visit` for this field and all above it. */
  upward(visit: (field: FieldNode) => void): void {
    visit(this);
    this.parent?.upward(visit);
  }

  /** Sets whether this field itself counts. `onFlip` hears of each field whose total comes to, or leaves, zero. */
  count(counter: Counter, counts: boolean, onFlip?: (field: FieldNode) => void): void {
    const bit = counterBits[counter];
    if (!!(this.countsIn & bit) === counts) return;
    this.countsIn ^= bit;
    const change = counts ? 1 : -1;
    this.upward((field) => {
      if ((field.counts[counter] += change) === +counts) onFlip?.(field);
    });
  }
}
