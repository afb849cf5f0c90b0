import { SchemaError, type Issue } from "@reliant/core";
import { isEqual, isObject, splitPath } from "@reliant/core/values";
import { exists } from "../../schema/variants";
import { none, type FieldNode } from "../../store/fieldNode";
import type { EditKind, FormPart, Verdict } from "../../store/part";
import type { Store } from "../../store/store";
import type { ErrorsByPath, ServerReply } from "../../types";
import { issuesUnder, type ErrorDisplay } from "../errorDisplay/errorDisplay";
import type { StoredRecord } from "../record/record";
import type { Save } from "../record/save";
import { endSave } from "../record/send";
import { refill } from "./refill";

/** The messages for one path. An empty list removes those that the field shows. */
export type PathErrors = readonly [keys: readonly string[], messages: readonly string[]];

/** Shows the errors of `setErrors` and of a server's `reply`, each until its field changes. */
export class ServerErrors implements FormPart {
  /** The messages of each field, and the value that they are about. */
  private readonly byField = new Map<FieldNode, { messages: readonly string[]; value: unknown }>();

  readonly methods = {
    setErrors: (errors: ErrorsByPath): void => this.setErrors(errors),
    getIssues: (): Issue[] => this.allIssues(this.store.root),
  };

  /** `onRefusal` hears that a server has sent errors, and for which save if that is known. */
  constructor(
    private readonly store: Store,
    private readonly display: ErrorDisplay,
    private readonly record: StoredRecord,
    private readonly onRefusal: (save: Save | undefined) => void,
  ) {}

  issuesOf(field: FieldNode): readonly Issue[] {
    const errors = this.byField.get(field);
    if (!errors || !field.active) return none;
    const { path, place } = field;
    return errors.messages.map((message) => ({
      path,
      code: "custom",
      message,
      expected: "value",
      received: undefined,
      ...(place?.label && { label: place.label }),
    }));
  }

  /** All that makes `top` invalid, shown or not. A form-level server error does not, so it blocks no second submit. */
  allIssues(top: FieldNode): Issue[] {
    return issuesUnder(top, (field) => [
      ...(field.parent ? this.issuesOf(field) : none),
      ...this.display.issuesOf(field),
    ]);
  }

  /** Shows messages at their paths. */
  show(errors: readonly PathErrors[]): void {
    const shown = new Map<FieldNode, string[]>();
    for (const [keys, messages] of errors) {
      const field = this.nearestActive(keys);
      if (messages.length || field.path.length === keys.length)
        shown.set(field, [...(shown.get(field) ?? []), ...messages]);
    }
    for (const [field, messages] of shown) {
      // An error that the form finds too is only revealed, so that it goes as soon as it is fixed, in any field.
      const found = this.display.issuesOf(field).map(({ message }) => message);
      if (messages.some((message) => found.includes(message))) this.display.mark(field, "revealed");
      const others = [...new Set(messages)].filter((message) => !found.includes(message));
      if (others.length) this.byField.set(field, { messages: others, value: field.value });
      else this.byField.delete(field);
      this.store.tree.toJudge.add(field);
    }
  }

  /** Shows a server's reply: its errors, and its values in the fields that nobody has edited. */
  showReply(reply: ServerReply): void {
    const { store } = this;
    const errors = this.readErrors(reply.errors ?? {});
    store.change(() => {
      const current = this.followSave(errors, this.record.saves.last);
      // A reply without errors is the only sign that a router's post has been stored.
      const { last } = this.record.saves;
      if (last?.kind === "post") endSave(this.record, last, "saved");
      this.clear();
      if (isObject(reply.values)) refill(store, store.root, reply.values);
      store.checker.settle();
      this.show(current);
    });
  }

  /** Removes the errors of the fields that `which` picks, or all. */
  clear(which: (field: FieldNode) => boolean = () => true): void {
    for (const field of this.byField.keys())
      if (which(field) && this.byField.delete(field)) this.store.tree.toJudge.add(field);
  }

  /** Removes the errors of the fields that new initial values have changed. */
  clearOutdated(): void {
    this.clear((field) => !!field.parent && !isEqual(field.value, this.byField.get(field)!.value));
  }

  onEdit(field: FieldNode, kind: EditKind): void {
    if (!this.byField.size) return;
    field.upward(this.onRemove);
    if (kind === "value") field.each(this.onRemove);
  }

  judge(field: FieldNode, verdict: Verdict): void {
    verdict.isRefused ||= !!field.parent && field.active && this.byField.has(field);
  }

  onReset(top: FieldNode): void {
    top.each(this.onRemove);
  }

  readonly onRemove = (field: FieldNode): void => {
    if (this.byField.delete(field)) this.store.tree.toJudge.add(field);
  };

  private setErrors(given: ErrorsByPath): void {
    const errors = this.readErrors(given);
    const { last } = this.record.saves;
    this.store.change(() => this.show(this.followSave(errors, last?.awaitsErrors ? last : undefined)));
  }

  /** Throws before anything is shown, if a message is no text. */
  private readErrors(errors: ErrorsByPath): PathErrors[] {
    return Object.entries(errors).map(([path, given]) => {
      const keys = splitPath(path);
      const messages: unknown[] = [given].flat().filter(Boolean);
      if (!messages.every((message) => typeof message === "string"))
        throw new SchemaError("setErrors takes a message as text, or a list of them", { path: keys });
      // A server may name a field that the schema lacks. That error is shown as the form's own.
      return [exists(this.store.tree.variantsAt(keys)) ? keys : [], messages as string[]];
    });
  }

  /** Errors about a save follow the rows that it sent, and are dropped where the value has changed since. */
  private followSave(errors: PathErrors[], save: Save | undefined): PathErrors[] {
    if (errors.some(([, messages]) => messages.length)) this.onRefusal(save);
    if (!save) return errors;
    return errors.flatMap(([keys, messages]): PathErrors[] => {
      const path = save.follow(keys);
      return path ? [[path, messages]] : [];
    });
  }

  /** The field at `keys` or, where that could not show a message, the nearest group above it. */
  private nearestActive(keys: readonly string[]): FieldNode {
    const { store } = this;
    let field = store.root;
    for (const key of keys) {
      const below = store.tree.knownChild(field, key);
      store.checker.settle();
      if (!below?.active) break;
      field = below;
    }
    return field;
  }
}
