import type { EditReport } from "@reliant/live";
import { countOf, element, nameList, remark, type Content } from "./markup";

/** What the last edit made the form do. */
export function editView(lastEdit: EditReport | undefined, fieldNames: readonly string[]): Content[] {
  if (!lastEdit) return [element("p", {}, remark("Type in the form to see what each key does."))];
  const { edited, rulesRun, computedRun, duration } = lastEdit;
  const checkedNames = new Set(lastEdit.checked);
  const checked = fieldNames.filter((name) => checkedNames.has(name));
  const line = (start: string, names: readonly string[]): HTMLElement =>
    element("li", {}, start, ...(names.length ? [": ", ...nameList([...new Set(names)])] : []));
  return [
    element(
      "ul",
      {},
      element("li", {}, "The edit of ", ...nameList(edited), ` took ${duration.toFixed(1)} ms`),
      line(`It checked ${checked.length} of ${countOf(fieldNames.length, "field")}`, checked),
      line(`It ran ${countOf(rulesRun.length, "rule")}`, rulesRun),
      line(`It computed ${countOf(computedRun.length, "field")}`, computedRun),
    ),
  ];
}
