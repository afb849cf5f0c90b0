import type { FormModel } from "@reliant/live";
import type { FieldTargets } from "./fieldTargets";
import { elementOf } from "./focus";

function isUsable(target: unknown): boolean {
  const element = elementOf(target);
  if (!element || element !== target) return true;
  const isShown = element.checkVisibility?.() ?? !element.closest("[hidden]");
  return element.isConnected && isShown && !element.matches(":disabled, [type=hidden]");
}

/** A submit has failed. Warns of each error that nothing on the page could show. */
export function warnOfUnseenErrors(model: FormModel, targets: FieldTargets, form: Element | undefined): void {
  const root = targets.rootOf(form);
  if (!root || targets.unknownInvalid(form).length) return;
  for (const [name, message] of model.shownErrors) {
    if (!name || targets.errorElement(name, root)) continue;
    if ([...targets.targetsOf(name), ...targets.targetsNear(name)].some(isUsable)) continue;
    console.warn(
      `The submit failed on "${name}" (${message}), which has no usable control and no error element. ` +
        "Show its control or its error, or make the field optional or conditional.",
    );
  }
}
