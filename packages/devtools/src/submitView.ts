import type { Obstacle } from "@reliant/live";
import { code, countOf, element, remark, type Content } from "./markup";
import type { Pager } from "./pager";

const remarks: Record<Obstacle["kind"], string> = {
  shownIssue: "shown",
  unshownIssue: "not shown yet",
  serverIssue: "from the server, until the next submit",
  pendingCheck: "pending",
  unstartedCheck: "a submit waits for it",
};

const isIssue = ({ kind }: Obstacle): boolean => kind.endsWith("Issue");

/** The form's state in a word or two. */
export function statusBadge(obstacles: readonly Obstacle[]): HTMLElement {
  const issueCount = obstacles.filter(isIssue).length;
  const badge = (tone: string, text: string): HTMLElement => element("span", { class: `status-badge ${tone}` }, text);
  if (issueCount) return badge("is-bad", countOf(issueCount, "issue"));
  if (obstacles.some(({ kind }) => kind === "pendingCheck")) return badge("is-busy", "Checking");
  return badge("is-good", "No issues");
}

/** Why the form cannot be submitted. */
export function submitView(obstacles: readonly Obstacle[], pager: Pager): Content[] {
  if (!obstacles.length) return [element("p", {}, "Nothing stands in the way.")];
  const [onPage, buttons] = pager.pageOf(obstacles);
  const items = onPage.map((obstacle) =>
    element(
      "li",
      {},
      code(obstacle.name || "(form)"),
      " ",
      element("span", { class: isIssue(obstacle) ? "is-bad" : "is-busy" }, obstacle.message),
      " ",
      remark(`(${remarks[obstacle.kind]})`),
    ),
  );
  return [element("ul", {}, ...items), buttons];
}
