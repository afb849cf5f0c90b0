import { outcomesOf } from "@reliant/core/checks";
import { defaultOf, type Node } from "@reliant/core/tree";
import { isBlank } from "@reliant/core/values";
import { adopt, hasRivalDefaults } from "../../schema/adopt";
import { mayBe } from "../../schema/variants";
import type { FieldNode } from "../../store/fieldNode";
import type { FormPart } from "../../store/part";
import type { Store } from "../../store/store";

/** The type in force that gives a field a default, if there is one. */
const nodeWithDefault = ({ place, branch, active }: FieldNode): Node | undefined =>
  [place, branch, branch && outcomesOf(branch)[0]].find((one) => active && one?.node.default !== undefined)?.node;

/** Shows the default that a field will be sent with, where its initial value could not say that. */
export class Defaults implements FormPart {
  /** For a field whose default depends on its branch or member: the type whose default it shows. */
  private readonly shown = new WeakMap<FieldNode, Node | undefined>();
  private readonly wereSet = new WeakSet<FieldNode>();
  /** A default may make a union pick another member, and that one's default the first again. This ends that. */
  private readonly writes = new Map<FieldNode, number>();

  constructor(private readonly store: Store) {}

  /** A value that was set is the person's, even if it is the default that the field showed. */
  beforeEdit(field: FieldNode): void {
    if (field.cleanValue !== undefined) this.wereSet.add(field);
  }

  onReset(top: FieldNode): void {
    top.each((field) => this.wereSet.delete(field));
  }

  afterCheck(field: FieldNode): void {
    if (field.edited || field.initial !== undefined || field.parent?.absent || !hasRivalDefaults(field.variants))
      return;
    if (this.wereSet.has(field)) return;
    const node = nodeWithDefault(field);
    const isCurrent =
      field.raw === undefined ? !node : field.value !== field.cleanValue || node === this.shown.get(field);
    const writes = this.writes.get(field) ?? 0;
    if (isCurrent || writes > 2) return;
    this.writes.set(field, writes + 1);
    this.shown.set(field, node);
    field.cleanValue = this.show(field, node);
  }

  /** An optional field that was cleared is sent with its default, so it shows that once the person has left it. */
  onBlur(field: FieldNode): void {
    const node = field.raw !== undefined && isBlank(field.raw) ? nodeWithDefault(field) : undefined;
    if (node?.optional && !mayBe(field.variants, "boolean") && !mayBe(field.variants, "array")) this.show(field, node);
  }

  onRecheck(): void {
    this.store.root.each((field) => field.edited && this.onBlur(field));
  }

  afterChange(): void {
    this.writes.clear();
  }

  private show(field: FieldNode, node: Node | undefined): unknown {
    const { tree } = this.store;
    tree.write(tree.make(field.path), node && adopt(defaultOf(node), field.variants));
    return field.value;
  }
}
