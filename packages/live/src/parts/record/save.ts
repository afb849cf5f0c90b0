import { isEqual, readPath } from "@reliant/core/values";
import type { FieldNode } from "../../store/fieldNode";
import { Version } from "./version";

/** An answer that goes through a query cache comes this many milliseconds after its save at most. */
const ANSWER_DELAY = 2000;

/** Who sends a save: `onSubmit`, `autosave`, or something outside the form, such as the browser or a router. */
export type SaveKind = "submit" | "autosave" | "post";

/** A field for which the server gave another value than a save had sent, before it was known how that save ended. */
export interface Crossing {
  readonly base: unknown;
  readonly sent: unknown;
  readonly theirs: unknown;
}

/** What was sent to the server. People go on editing meanwhile, so its answer is about these values and these rows. */
export class Save extends Version {
  /** A save that has `"failed"` may have been stored all the same. One that was `"refused"` was not. */
  status: "sending" | "saved" | "failed" | "refused" = "sending";
  /** A framework's action sends it, and will say when that has ended well. */
  isAction = false;
  /** Errors that come now are about this save. */
  awaitsErrors = true;
  /** The handler's promise has settled, so errors that are still to come do so before the next edit. */
  isHandled = false;
  /** Nothing has been edited since. */
  isCurrent = true;
  /** The form was reset since, so its rows are no longer those that were sent. */
  isDetached = false;
  /** The other saves that were under way at the same time. Nobody knows which of them the server stored last. */
  readonly overlaps = new Set<Save>();
  /** New initial values have come since it began; `"justNow"` until the task in which they came is over. */
  news: "none" | "justNow" | "earlier" = "none";
  readonly crossings = new Map<FieldNode, Crossing>();
  /** The fields for which new initial values have accounted for what was sent. */
  readonly confirmed = new WeakSet<FieldNode>();
  /** The rows of the record that it left out. */
  readonly removedRows = new WeakSet<object>();
  private newsTimer: ReturnType<typeof setTimeout> | undefined;
  private endedAt = Infinity;

  /**
   * @param unconfirmed The fields that it changes, and whose initial values do not show that yet.
   * @param conflicts The fields that had a conflict when it was sent.
   */
  constructor(
    private readonly root: FieldNode,
    readonly kind: SaveKind,
    public unconfirmed: Set<FieldNode>,
    readonly conflicts: readonly FieldNode[],
  ) {
    super(root.value);
  }

  /** Whether it is under way, and will say when it ends. Of a post, the form may never hear again. */
  get isAwaited(): boolean {
    return this.status === "sending" && (this.kind !== "post" || this.isAction);
  }

  /** Whether values that come now may be its answer, and not only those of a later fetch. */
  get isRecent(): boolean {
    return Date.now() - this.endedAt < ANSWER_DELAY;
  }

  end(status: Save["status"]): void {
    this.status = status;
    this.endedAt = Date.now();
  }

  /** Notes that new initial values are about to be merged, which says anew what is `unconfirmed`. */
  noteNews(): void {
    this.unconfirmed = new Set();
    if (!this.isAwaited) return this.crossings.clear();
    this.news = "justNow";
    clearTimeout(this.newsTimer);
    this.newsTimer = setTimeout(() => (this.news = "earlier"));
  }

  /** Notes an edit that this did not send. */
  noteEdit(): void {
    this.isCurrent = false;
    if (this.isHandled) this.awaitsErrors = false;
  }

  /** The path that a value which was sent has now. It has none if it has changed or gone. */
  follow(keys: readonly string[]): string[] | undefined {
    const path: string[] = [];
    let field: FieldNode | undefined = this.root;
    for (const key of keys) {
      field = field && (Array.isArray(field.raw) ? this.rowsOf(field)[+key] : field.children?.get(key));
      if (field?.removed) return undefined;
      path.push(field?.key ?? key);
    }
    const isSame = isEqual(readPath(this.values, keys), readPath(this.root.value, path));
    return isSame || !keys.length ? path : undefined;
  }
}
