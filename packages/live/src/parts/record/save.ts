import { isEqual, readPath } from "@reliant/core/values";
import type { FieldNode } from "../../store/fieldNode";

/**
 * What a submit sent. People go on editing while it is under way, so its answer is about these values and these rows,
 * and not about whatever has the same path by then.
 */
export class Save {
  /** Errors that come now answer this submit. */
  awaitsAnswer = true;
  /** The handler's promise has settled, so an answer that is still to come does so before the next edit. */
  isHandled = false;
  hasFailed = false;
  /** Nothing has been edited since. */
  isCurrent = true;
  /** Each takes back what the submit was thought to have saved, should it fail after all. */
  readonly undos: (() => void)[] = [];
  private readonly values: unknown;
  private readonly rows = new Map<FieldNode, Map<string, FieldNode>>();
  /** The value of each field that new initial values have not yet accounted for. */
  readonly unconfirmed = new Map<FieldNode, unknown>();

  /** What `autosave` sends is no submit, and has a status of its own. */
  constructor(
    private readonly root: FieldNode,
    readonly isSubmit = true,
  ) {
    this.values = root.value;
    root.each((field) => {
      this.unconfirmed.set(field, field.value);
      if (Array.isArray(field.raw)) this.rows.set(field, new Map(field.children));
    });
  }

  /** Notes that nothing was saved after all. */
  fail(): void {
    this.hasFailed = true;
    for (const undo of this.undos.splice(0)) undo();
    this.unconfirmed.clear();
  }

  /** Notes an edit that this did not send. */
  noteEdit(): void {
    this.isCurrent = false;
    if (this.isHandled) this.awaitsAnswer = false;
  }

  /** Whether a list has the rows that it sent, in their order. */
  hasSameRows(list: FieldNode): boolean {
    const rows = this.rows.get(list);
    return !!rows && rows.size === list.length && [...rows].every(([key, row]) => list.children?.get(key) === row);
  }

  /** The path that a submitted value has now. It has none if it has changed or gone. */
  follow(keys: readonly string[]): string[] | undefined {
    const path: string[] = [];
    let field: FieldNode | undefined = this.root;
    for (const key of keys) {
      field = field && (this.rows.get(field) ?? field.children)?.get(key);
      if (field?.removed) return undefined;
      path.push(field?.key ?? key);
    }
    const isSame = isEqual(readPath(this.values, keys), readPath(this.root.value, path));
    return isSame || !keys.length ? path : undefined;
  }
}
