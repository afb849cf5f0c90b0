import { isAsyncRule, RuleViews, type Frame, type Rule } from "@reliant/core";
import type { Cell } from "./cell";
import { RowViews } from "./rowViews";
import { Watcher, type Source, type Surroundings } from "./watcher";

// A rule on each row that reads the whole list would look at every row, and be noted by it, once for each row. So the
// rows of such a rule share one watcher and one set of views, and are all judged again when anything in them changes.

/** From this many fields on, a rule counts as reading the whole list. Below it, each row has its own dependencies. */
const MANY_READS = 32;

/** The rules that read whole lists, and the names of the columns that each has read. */
const columnsByRule = new WeakMap<Rule, Set<string>>();

/** What one rule has read for the rows of one list. */
export class SharedReads implements Source {
  readers: Set<Watcher> | undefined = undefined;
  readonly watcher: Watcher;
  readonly views: RowViews;

  constructor(form: Surroundings, rule: Rule, list: Cell, columnsRead: Set<string>) {
    this.watcher = new Watcher(form, () => {
      this.watcher.close(false);
      for (const reader of [...(this.readers ?? [])]) reader.wake?.(reader);
    });
    // Views go by path, so they are wrong once rows have moved.
    this.watcher.track(list);
    this.views = new RowViews(rule, form, this.watcher, columnsRead);
  }

  get isOutdated(): boolean {
    return !this.watcher.wake;
  }
}

const sharedByList = new WeakMap<Cell, Map<Rule, SharedReads>>();

function listAround(cell: Cell): Cell | undefined {
  let list = cell.parent;
  while (list && !(list.inner && "item" in list.inner.node)) list = list.parent;
  return list;
}

const haveMetLongList = new WeakSet<Rule>();

/** The views of one call alone, from which it is learnt whether the rows of its rule had better share. */
export class OwnViews extends RuleViews {
  private readsAhead = 0;

  constructor(
    rule: Rule,
    private readonly watcher: Watcher,
    private readonly cell: Cell,
  ) {
    super(rule, watcher.newRun());
  }

  /** Call this when the rule has answered. */
  noteReads(): void {
    const readsMany = this.watcher.readCount - this.readsAhead >= MANY_READS;
    if (readsMany && !columnsByRule.has(this.rule)) columnsByRule.set(this.rule, new Set());
  }

  /** The first long list is a real array: a rule that has once called `filter` on a stand-in stays slow for good. */
  protected override readAhead(frame: Frame): object | undefined {
    const { rule, watcher } = this;
    const { input, place } = frame;
    if (haveMetLongList.has(rule) || !Array.isArray(input) || isAsyncRule(rule) || !listAround(this.cell))
      return undefined;
    if (place.children[0]?.node.kind !== "object" || input.length < MANY_READS) return undefined;
    haveMetLongList.add(rule);
    const before = watcher.readCount;
    const rows = this.rowsOf(frame);
    this.readsAhead = watcher.readCount - before;
    return rows;
  }
}

/** The reads that a rule at `cell` shares with the other rows of its list, if it does. */
export function sharedReadsOf(form: Surroundings, rule: Rule, cell: Cell): SharedReads | undefined {
  const columnsRead = columnsByRule.get(rule);
  const list = columnsRead && listAround(cell);
  if (!list) return undefined;
  const byRule = sharedByList.get(list) ?? new Map<Rule, SharedReads>();
  const known = byRule.get(rule);
  if (known?.readers?.size && !known.isOutdated) return known;
  known?.watcher.close(false);
  const fresh = new SharedReads(form, rule, list, columnsRead);
  sharedByList.set(list, byRule.set(rule, fresh));
  return fresh;
}
