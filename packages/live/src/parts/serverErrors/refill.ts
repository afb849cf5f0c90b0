import { isPlainObject, readKey } from "@reliant/core/values";
import { adopt } from "../../schema/adopt";
import { isSecret, mayBe } from "../../schema/variants";
import type { FieldNode } from "../../store/fieldNode";
import type { Store } from "../../store/store";

/** Puts the values that a server sent back into the fields that nobody has edited. */
export function refill(store: Store, field: FieldNode, value: unknown): void {
  const { tree } = store;
  const { variants } = field;
  if (isSecret(variants, field.key) || mayBe(variants, "file")) return;
  const isGroup = variants.opens && !mayBe(variants, "array") && !mayBe(variants, "tuple");
  if (isGroup && (value === undefined || isPlainObject(value))) {
    store.checker.settle();
    for (const key of new Set([...(field.children?.keys() ?? []), ...Object.keys(value ?? {})])) {
      const child = tree.knownChild(field, key);
      if (child) refill(store, child, readKey(value, key));
    }
    return;
  }
  // An unticked box and an empty list are posted as nothing. Any other field that is missing was not on the page.
  const wasCleared = !!field.raw && (mayBe(variants, "boolean") || mayBe(variants, "array"));
  if (!field.edited && (value !== undefined || wasCleared)) tree.write(tree.make(field.path), adopt(value, variants));
}
