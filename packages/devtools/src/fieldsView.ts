import type { ConditionReport, FieldReport, FieldSummary, FormInspector } from "@reliant/live";
import { code, element, remark, type Content } from "./markup";
import type { Pager } from "./pager";

function stateOf({ active, required, dirty, validating, hasConflict, error }: FieldSummary): Content[] {
  if (!active) return [remark("Inactive")];
  const need = required !== undefined && (required ? "required" : "optional");
  const flags = ["Active", need, dirty && "dirty", hasConflict && "in conflict"];
  return [
    remark(flags.filter(Boolean).join(", ")),
    validating && element("div", { class: "is-busy" }, "Checking…"),
    error && element("div", { class: "is-bad" }, error),
  ];
}

function conditionOf(fieldName: string, { name, source, isMet, values }: ConditionReport): Content[] {
  return [
    name !== fieldName && `Of ${name}: `,
    code(source),
    isMet !== undefined && (isMet ? " is true" : " is false"),
    ...values.map((read) => element("div", {}, remark("It read "), code(`${read.name} = ${read.value}`))),
  ];
}

function explanationOf(name: string, report: FieldReport): HTMLElement {
  const { type, conditions, typedValue, parsed, initialValue, conflict } = report;
  const entry = (term: string, ...description: Content[]): HTMLElement[] => [
    element("dt", {}, term),
    element("dd", {}, ...description),
  ];
  return element(
    "dl",
    {},
    ...conditions.flatMap((condition) => entry("Condition", ...conditionOf(name, condition))),
    ...(type ? entry("Type in force", code(type)) : []),
    ...entry("Typed", code(typedValue)),
    ...entry("Converts to", parsed === undefined ? remark("nothing, until its check passes") : code(parsed)),
    ...entry("Initial value", code(initialValue)),
    ...(conflict
      ? entry("Conflict", "Somebody else changed ", code(conflict.base), " to ", code(conflict.theirs))
      : []),
  );
}

/** A table of fields. Those that are `expanded` say why they are active, required or dirty. */
export function fieldsView(
  inspector: FormInspector,
  names: readonly string[],
  expanded: ReadonlySet<string>,
  pager: Pager,
): Content[] {
  if (!names.length) return [element("p", {}, remark("No field has such a name."))];
  const [onPage, buttons] = pager.pageOf(names);
  const checked = new Set(inspector.lastEdit?.checked);
  const rowsOf = (name: string): HTMLElement => {
    const summary = inspector.summarizeField(name);
    const isExpanded = expanded.has(name);
    const opener = element("button", { type: "button", "data-explain": name, "aria-expanded": `${isExpanded}` }, name);
    return element(
      "tbody",
      checked.has(name) ? { class: "was-checked" } : {},
      element(
        "tr",
        {},
        element("th", { scope: "row" }, opener),
        element("td", {}, code(summary.value)),
        element("td", {}, ...stateOf(summary)),
      ),
      isExpanded &&
        element("tr", {}, element("td", { colspan: "3" }, explanationOf(name, inspector.explainField(name)))),
    );
  };
  const headings = ["Field", "Value", "State"].map((text) => element("th", { scope: "col" }, text));
  return [element("table", {}, element("thead", {}, element("tr", {}, ...headings)), ...onPage.map(rowsOf)), buttons];
}
