import { isEqual } from "@reliant/core/values";
import type { FieldNode } from "../../store/fieldNode";
import type { FormPart } from "../../store/part";
import type { Store } from "../../store/store";

/** Keeps the answer to a save from rewriting the text that a person is typing. It shows when they leave the field. */
export class TypedText implements FormPart {
  /** Whether a field's control has the focus. A page sets this. */
  isTypingIn: (name: string, value: unknown) => boolean = () => false;
  private readonly held = new WeakSet<FieldNode>();

  constructor(
    private readonly store: Store,
    private readonly baseOf: (field: FieldNode) => unknown,
  ) {}

  /** Gives a field the server's copy of what it holds. */
  takeAnswer(field: FieldNode, answer: unknown): void {
    const { tree } = this.store;
    const { value, name } = field;
    if (isEqual(value, answer)) return;
    if (!/string|number/.test(typeof value) || !this.isTypingIn(name, value)) return void tree.write(field, answer);
    field.cleanValue = value;
    this.held.add(field);
    tree.toCheck.add(field);
  }

  onBlur(field: FieldNode): void {
    if (!this.held.delete(field) || field.cleanValue === undefined) return;
    const { tree } = this.store;
    if (field.value === field.cleanValue) tree.write(field, this.baseOf(field));
    field.cleanValue = undefined;
  }
}
