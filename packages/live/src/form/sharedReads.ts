import { RuleViews, type Rule } from "@reliant/core";
import type { Cell } from "./cell";
import { Watcher, type Source, type Surroundings } from "./watcher";

// A rule on each row that reads the whole list would look at every row, and be noted by it, once for each row. So the
// rows of such a rule share one watcher and one set of views, and are all judged again when anything in them changes.

/** From this many fields on, a rule counts as reading the whole list. Below it, each row has its own dependencies. */
const MANY_READS = 32;

const readsWholeLists = new WeakSet<Rule>();

/** What one rule has read for the rows of one list. */
export class SharedReads implements Source {
  readers: Set<Watcher> | undefined = undefined;
  readonly watcher: Watcher;
  readonly views: RuleViews;

  constructor(form: Surroundings, rule: Rule, list: Cell) {
    this.watcher = new Watcher(form, () => {
      this.watcher.close(false);
      for (const reader of [...(this.readers ?? [])]) reader.wake?.();
    });
    // Views go by path, so they are wrong once rows have moved.
    this.watcher.track(list);
    this.views = new RuleViews(rule, this.watcher.newRun(), "rows");
  }
}

const sharedByList = new WeakMap<Cell, Map<Rule, SharedReads>>();

/** Learns from one call of a rule whether its rows had better share. */
export function noteReads(rule: Rule, { readCount }: Watcher): void {
  if (readCount >= MANY_READS) readsWholeLists.add(rule);
}

/** The reads that a rule at `cell` shares with the other rows of its list, if it does. */
export function sharedReadsOf(form: Surroundings, rule: Rule, cell: Cell): SharedReads | undefined {
  if (!readsWholeLists.has(rule)) return undefined;
  let list = cell.parent;
  while (list && !(list.inner && "item" in list.inner.node)) list = list.parent;
  if (!list) return undefined;
  const byRule = sharedByList.get(list) ?? new Map<Rule, SharedReads>();
  const known = byRule.get(rule);
  if (known?.watcher.wake && known.readers?.size) return known;
  known?.watcher.close(false);
  const fresh = new SharedReads(form, rule, list);
  sharedByList.set(list, byRule.set(rule, fresh));
  return fresh;
}
