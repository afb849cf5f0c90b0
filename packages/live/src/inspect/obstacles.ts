import type { Issue } from "@reliant/core";
import { isWarning } from "@reliant/core/tree";
import { joinPath } from "@reliant/core/values";
import type { Form } from "../form";
import type { RuleCheck } from "../parts/rules/ruleCheck";
import type { Masking } from "./masking";
import type { Obstacle } from "./reports";

function waitFor(name: string, check: RuleCheck): Obstacle[] {
  if (isWarning(check.rule)) return [];
  if (check.state === "debouncing") return [{ name, kind: "pendingCheck", message: "A rule waits for its debounce" }];
  if (check.pending) return [{ name, kind: "pendingCheck", message: "An async rule is running" }];
  return check.state === "done" ? [] : [{ name, kind: "unstartedCheck", message: "An async rule has not run yet" }];
}

/** Every issue of a form, shown or not, and each check that a submit would have to wait for. */
export function obstaclesOf({ store, display, rules, serverErrors }: Form, masking: Masking): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const addIssues = (issues: readonly Issue[], kind: Obstacle["kind"]): void => {
    for (const { path, message } of issues)
      obstacles.push({ name: joinPath(path), kind, message: masking.printMessage(message) });
  };
  store.root.each((field) => {
    const { name } = field;
    addIssues(serverErrors.issuesOf(field), "serverIssue");
    addIssues(display.issuesOf(field), display.shows(field) ? "shownIssue" : "unshownIssue");
    if (field.tracker?.waiting) obstacles.push({ name, kind: "pendingCheck", message: "An async check is running" });
    for (const check of rules.byField.get(field)?.checks ?? []) obstacles.push(...waitFor(name, check));
  });
  return obstacles;
}
