import { isAsyncRule, RuleViews, type Frame } from "@reliant/core/checks";
import type { Rule } from "@reliant/core/tree";
import { DependencyTracker, wakeReaders, type Dependency } from "../../store/dependencies";
import type { FieldNode } from "../../store/fieldNode";
import { InputReader } from "../../store/inputReader";
import type { Store } from "../../store/store";
import { RowViews } from "./rowViews";

// A rule on each row that reads the whole list would look at every row, and be noted by it, once for each row. So the
// rows of such a rule share one tracker and one set of views, and are all judged again when anything in them changes.

/** From this many fields on, a rule counts as reading the whole list. Below it, each row has its own dependencies. */
const MANY_READS = 32;

/** The rules that read whole lists, and the names of the columns that each has read. */
const columnsByRule = new WeakMap<Rule, Set<string>>();

/** What one rule has read for the rows of one list. */
export class SharedReads implements Dependency {
  readers: Set<DependencyTracker> | undefined = undefined;
  readonly tracker: DependencyTracker;
  readonly input: InputReader;
  readonly views: RowViews;

  constructor(store: Store, rule: Rule, list: FieldNode, columnsRead: Set<string>) {
    this.tracker = new DependencyTracker(store.settings, () => {
      this.tracker.close();
      wakeReaders(this);
    });
    // Views go by path, so they are wrong once rows have moved.
    this.tracker.track(list);
    this.input = new InputReader(store.tree, this.tracker);
    this.views = new RowViews(rule, store.root, this.input, columnsRead);
  }

  get isOutdated(): boolean {
    return !this.tracker.wake;
  }
}

const sharedByList = new WeakMap<FieldNode, Map<Rule, SharedReads>>();

function listAround(field: FieldNode): FieldNode | undefined {
  let list = field.parent;
  while (list && !(list.inner && "item" in list.inner.node)) list = list.parent;
  return list;
}

const haveMetLongList = new WeakSet<Rule>();

/** The views of a single call. They count its reads, which decide whether the rows of this rule share from now on. */
export class OwnViews extends RuleViews {
  private readsAhead = 0;

  constructor(
    rule: Rule,
    private readonly tracker: DependencyTracker,
    private readonly field: FieldNode,
  ) {
    super(rule, tracker.newRun());
  }

  /** Call this when the rule has answered. */
  noteReads(): void {
    const readsMany = this.tracker.readCount - this.readsAhead >= MANY_READS;
    if (readsMany && !columnsByRule.has(this.rule)) columnsByRule.set(this.rule, new Set());
  }

  /** The first long list is a real array: a rule that has once called `filter` on a proxy stays slow for good. */
  protected override readAhead(frame: Frame): object | undefined {
    const { rule, tracker } = this;
    const { input, place } = frame;
    if (haveMetLongList.has(rule) || !Array.isArray(input) || isAsyncRule(rule) || !listAround(this.field))
      return undefined;
    if (place.children[0]?.node.kind !== "object" || input.length < MANY_READS) return undefined;
    haveMetLongList.add(rule);
    const before = tracker.readCount;
    const rows = this.rowsOf(frame);
    this.readsAhead = tracker.readCount - before;
    return rows;
  }
}

/** The reads that a rule at `field` shares with the other rows of its list, if it does. */
export function sharedReadsOf(store: Store, rule: Rule, field: FieldNode): SharedReads | undefined {
  const columnsRead = columnsByRule.get(rule);
  const list = columnsRead && listAround(field);
  if (!list) return undefined;
  const byRule = sharedByList.get(list) ?? new Map<Rule, SharedReads>();
  const known = byRule.get(rule);
  if (known?.readers?.size && !known.isOutdated) return known;
  known?.tracker.close();
  const fresh = new SharedReads(store, rule, list, columnsRead);
  sharedByList.set(list, byRule.set(rule, fresh));
  return fresh;
}
