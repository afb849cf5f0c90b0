import type { Rule } from "../tree/nodes";
import { isWarning } from "../tree/walk";
import { isThenable } from "../values/objects";
import { joinPath } from "../values/paths";
import { pathOf, type Job, type Run } from "./model";
import { repeatFinder } from "./repeats";
import { isAsyncRule, reportRefusal, RuleCall, rulesFor, type Refusal } from "./rules";
import { ParseViews, RuleViews } from "./ruleViews";

/** Runs the rules that are due. A field's async rules wait for its others to pass. Gives the answers still awaited. */
export function runRules(run: Run): [Job, Promise<Refusal | undefined>][] {
  const awaited: [Job, Promise<Refusal | undefined>][] = [];
  const later: [Job, Rule][] = [];
  const refused = new Set<string>();
  const settled = !run.failures;
  const nameOf = (job: Job): string => joinPath(pathOf(job.frame, job.key));
  let findRepeat: ReturnType<typeof repeatFinder> | undefined;
  const sharedViews = new Map<Rule, RuleViews>();
  const viewsFor = (rule: Rule): RuleViews =>
    isAsyncRule(rule)
      ? new RuleViews(rule, run)
      : (sharedViews.get(rule) ?? sharedViews.set(rule, new ParseViews(rule, run)).get(rule)!);
  const call = (job: Job, rule: Rule): Refusal | undefined => {
    if (run.stopped) return undefined;
    const answer = rule.unique
      ? (findRepeat ??= repeatFinder())(job, rule)
      : new RuleCall(rule, job.frame, run, viewsFor, settled).judge(job.value);
    if (isThenable(answer)) return void awaited.push([job, answer]);
    if (answer) reportRefusal(job, answer, run);
    return answer;
  };
  for (const job of run.jobs ?? []) {
    for (const rule of rulesFor(job)) {
      if (isWarning(rule)) continue;
      if (isAsyncRule(rule)) later.push([job, rule]);
      else if (call(job, rule)) refused.add(nameOf(job));
    }
  }
  for (const [job, rule] of later) if (!refused.size || !refused.has(nameOf(job))) call(job, rule);
  return awaited;
}
