import { isEqual, writeKey } from "@reliant/core/values";
import type { FieldNode } from "../../store/fieldNode";
import type { FieldDraft, FormPart, StateMembers } from "../../store/part";
import { Store } from "../../store/store";

/** Whether the check of a group around `field`, such as another library's schema, has refused it. */
function isRefusedFromAbove(field: FieldNode): boolean {
  let isRefused = false;
  field.parent?.upward(({ found, checkIssues }) => {
    isRefused ||= !!found?.get(field)?.some((issue) => checkIssues.includes(issue));
  });
  return isRefused;
}

/** `field.parsed` and the state's `parsed`: the converted value of each field whose check passes. */
export class Parsed implements FormPart {
  /** What was last built for each group. It stays the same object while nothing in it changes. */
  private readonly groups = new WeakMap<FieldNode, { value: object; isOutdated: boolean }>();
  private reader: (() => unknown) | undefined = undefined;

  constructor(private readonly store: Store) {}

  afterCheck(field: FieldNode, previousOutput: unknown): void {
    const { output, children, checkIssues, found } = field;
    if (!children && Object.is(output, previousOutput)) return;
    this.reader = undefined;
    field.upward(this.outdate);
    if (children && (checkIssues.length || found)) field.each(this.outdate);
  }

  fieldState(state: FieldDraft, field: FieldNode | undefined, previous: { parsed: unknown } | undefined): void {
    const parsed = field && this.valueOf(field);
    // Each check makes a new Date, for example.
    state.parsed = previous && !field?.inner && isEqual(previous.parsed, parsed) ? previous.parsed : parsed;
  }

  formState(): StateMembers {
    return { parsed: (this.reader ??= this.newReader()) };
  }

  private readonly outdate = (field: FieldNode): void => {
    const group = this.groups.get(field);
    if (!group || group.isOutdated) return;
    group.isOutdated = true;
    this.store.tree.noteChanged(field);
  };

  private valueOf(field: FieldNode): unknown {
    const { inner, absent, output, parent } = field;
    if (parent?.absent) return undefined;
    // Each row of a list has an object, even an optional row that is blank.
    if (inner && (!absent || Array.isArray(parent?.raw))) return this.groupOf(field);
    const value = !field.place && field.active && parent?.inner ? field.value : output;
    return typeof value === "symbol" || isRefusedFromAbove(field) ? undefined : value;
  }

  private groupOf(field: FieldNode): object {
    const known = this.groups.get(field);
    if (known && !known.isOutdated) return known.value;
    const isList = ["array", "tuple"].includes(field.inner!.node.kind);
    const fresh = isList ? [] : {};
    for (const [key, child] of field.children ?? []) {
      const entry = child.isNoEntry ? undefined : this.valueOf(child);
      if (entry !== undefined || (isList && !child.isNoEntry)) writeKey(fresh, key, entry);
    }
    const value = known && isEqual(known.value, fresh, 1) ? known.value : fresh;
    this.groups.set(field, { value, isOutdated: false });
    return value;
  }

  /** Nothing is built for a snapshot until it is read. If the form has changed by then, its old values are checked anew. */
  private newReader(): () => unknown {
    const { settings, tree, root } = this.store;
    const { place, locale, defaultLocale, origin } = settings;
    const context = settings.context.value;
    const readValues = tree.values.reader;
    let parsed: unknown;
    const parseOldValues = (): unknown => {
      const old = new Store(place);
      old.change(() => {
        old.setLocale(locale, defaultLocale);
        old.settings.origin = origin;
        old.setContext(context);
        old.tree.write(old.root, readValues());
      });
      return new Parsed(old).valueOf(old.root);
    };
    const reader = (): unknown => (parsed ??= (this.reader === reader ? this.valueOf(root) : parseOldValues()) ?? {});
    return reader;
  }
}
