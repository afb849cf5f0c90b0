import type { FormInspector } from "@reliant/live";
import { element, nameList, remark, type Content } from "./markup";

/** The controls in a form's `<form>` elements that it has not bound. */
export interface UnboundControls {
  /** The fields that such controls are named after. The page wires those by hand. */
  readonly wiredByHand: string[];
  /** The names of the others. */
  readonly withoutField: string[];
}

const CONTROLS = "input:not([type=submit], [type=button], [type=reset], [type=image]), select, textarea";

/** Finds the unbound controls, and has the fields of the passwords among them masked. A bare store has no page. */
export function surveyControls(inspector: FormInspector): UnboundControls | undefined {
  const elements = inspector.boundElements();
  if (!elements) return undefined;
  const bound = new Set(elements);
  const isBound = (inner: Element | null): boolean => !!inner && (bound.has(inner) || isBound(inner.parentElement));
  const forms = new Set(elements.flatMap((one) => (one as HTMLInputElement).form ?? one.closest("form") ?? []));
  const unbound: UnboundControls = { wiredByHand: [], withoutField: [] };
  for (const control of [...forms].flatMap((form) => [...form.querySelectorAll<HTMLInputElement>(CONTROLS)])) {
    if (isBound(control)) continue;
    const { name, id, localName, type } = control;
    const fieldName = name && inspector.fieldSpelt(name);
    if (!fieldName) unbound.withoutField.push(name || (id ? `#${id}` : `<${localName}> without a name`));
    else unbound.wiredByHand.push(fieldName);
    if (fieldName && type === "password") inspector.maskField(fieldName);
  }
  return unbound;
}

/** Which fields have no control, and which controls no field. */
export function controlsView(inspector: FormInspector, unbound: UnboundControls | undefined): Content[] {
  if (!unbound) return [element("p", {}, remark("This store is bound to no page."))];
  const line = (start: string, names: readonly string[]): HTMLElement =>
    element("li", {}, `${start}: `, ...(names.length ? nameList([...new Set(names)]) : [remark("none")]));
  return [
    element(
      "ul",
      {},
      line("Fields without a control", inspector.fieldsWithoutControl(unbound.wiredByHand)),
      line("Controls without a field", unbound.withoutField),
      unbound.wiredByHand.length > 0 &&
        line("Controls that are named after a field, but not bound", unbound.wiredByHand),
    ),
  ];
}
