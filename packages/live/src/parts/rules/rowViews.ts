import { pathOf, RuleViews, type Frame } from "@reliant/core/checks";
import { holdsSecret, mayBeMissing, type Rule } from "@reliant/core/tree";
import { remember, writeKey, type Bag } from "@reliant/core/values";
import type { DependencyTracker } from "../../store/dependencies";
import { GROUP, UNSETTLED, type FieldNode } from "../../store/fieldNode";
import type { InputReader } from "../../store/inputReader";
import { columnOf } from "./columns";

/** Whether a row is an object of declared fields whatever they hold, and none of them may be a secret. */
function isPlainRow({ place, inner, absent, checkIssues }: FieldNode): boolean {
  if (!inner || inner !== place || absent || checkIssues.length) return false;
  const { node, settings } = inner;
  if (node.kind !== "object" || mayBeMissing(node) || node.nullable) return false;
  return settings.unknownKeys !== "keep" && !settings.secret && !holdsSecret(node);
}

const FIELD_READER = /* @__PURE__ */ Symbol("field reader");

interface RowView {
  readonly [FIELD_READER]: (key: string) => unknown;
}

/** The engine gives objects one layout, and reads them quickly, only if their getters are the very same functions. */
const getterFor = /* @__PURE__ */ remember(1000, (key: string): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get(this: RowView) {
    return this[FIELD_READER](key);
  },
  set(this: RowView, value: unknown) {
    Object.defineProperty(this, key, { value, writable: true });
  },
}));

/**
 * The views that the rows of one rule share. A row is an ordinary object, made from what its fields have found already,
 * because the rule goes through every row once for each row, and a proxy costs twenty times as much to read.
 *
 * A column that the rule is known to read is plain data. Any other is a getter, which notes the read.
 */
export class RowViews extends RuleViews {
  private readonly tracker: DependencyTracker;

  constructor(
    rule: Rule,
    private readonly root: FieldNode,
    private readonly input: InputReader,
    private readonly columnsRead: Set<string>,
  ) {
    super(rule, input.tracker.newRun());
    this.tracker = input.tracker;
  }

  protected override readAhead(frame: Frame): object | undefined {
    const isList = Array.isArray(frame.input);
    if (!isList && !Array.isArray(frame.up?.input)) return undefined;
    const field = pathOf(frame).reduce<FieldNode | undefined>(
      (above, key) => above?.children?.get(`${key}`),
      this.root,
    );
    if (field?.inner !== frame.place) return isList ? this.rowsOf(frame) : undefined;
    if (!isList) return isPlainRow(field) ? this.rowOf(field) : undefined;
    return this.rowsOf(frame, (index) => {
      const row = field.children?.get(index);
      return row && isPlainRow(row) && this.once(row.name, row.inner!, () => this.rowOf(row));
    });
  }

  private rowOf(row: FieldNode): object | undefined {
    this.tracker.track(row);
    const list = row.parent!;
    // No getter can tell that a rule has listed the keys of a row.
    this.tracker.track(columnOf(list));
    const view: Bag = {};
    Object.defineProperty(view, FIELD_READER, { value: (key: string) => this.readField(row, key) });
    for (const { key } of row.inner!.children) {
      const output = row.children!.get(key!)!.output;
      if (output === UNSETTLED) return undefined;
      if (output === undefined) continue;
      if (output !== GROUP && this.columnsRead.has(key!)) {
        this.tracker.track(columnOf(list, key));
        writeKey(view, key!, output);
      } else Object.defineProperty(view, key!, getterFor(key!));
    }
    return view;
  }

  private readField(row: FieldNode, key: string): unknown {
    const { output, name, inner } = row.children!.get(key)!;
    if (output === GROUP) return this.once(name, inner!, () => this.read(this.input.frameOf(row)!, key));
    this.columnsRead.add(key);
    this.tracker.track(columnOf(row.parent!, key));
    return output;
  }
}
