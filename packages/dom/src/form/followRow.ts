import type { FormModel } from "@reliant/live";
import type { Bindings } from "../binding/bindings";
import type { Control } from "../controls/control";
import type { FieldTargets } from "./fieldTargets";
import { focusedBeside } from "./focus";

/**
 * Keeps the focus in its row when the server's copy moves rows. A framework may move the row's elements, which drops
 * the focus. Plain markup stays where it is, and the control in use would then show another record.
 */
export function followRowWithFocus(model: FormModel, bindings: Bindings, targets: FieldTargets): void {
  const focused = focusedBeside(bindings.anyControl) as Control | undefined;
  if (!focused) return;
  const identity = bindings.identityOf(focused);
  const { selectionStart, selectionEnd } = focused;
  bindings.afterRows.add(() => {
    const name = identity && model.nameOfIdentity(identity);
    const current = focusedBeside(focused);
    if (!name || bindings.nameOf(focused) === name) return current ?? focused.focus();
    if ((current && current !== focused) || !targets.focus(name) || selectionStart == null) return;
    (focusedBeside(focused) as Control).setSelectionRange?.(selectionStart, selectionEnd);
  });
}
