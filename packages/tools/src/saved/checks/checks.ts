import type { Job, Run } from "@reliant/core/checks";
import type { Node, Rule, RuleVerdict } from "@reliant/core/tree";
import { isObject, readKey } from "@reliant/core/values";
import { faultAt, reportFaults, type Fault } from "./faults";
import type { Subschema } from "./subschema";
import { formatCheckOf } from "./textFormats";

// What JSON Schema demands and no node can say. Each check runs as a rule, but is data, so that it can be saved.

/** One demand on a value. */
export type SchemaCheck =
  | { readonly is: "format"; readonly name: string }
  | { readonly is: "above" | "below"; readonly limit: number }
  | { readonly is: "absent" }
  | { readonly is: "anyOf" | "oneOf"; readonly members: readonly Subschema[] }
  /** `about` names the fields that are to blame. */
  | { readonly is: "not"; readonly schema: Subschema; readonly about: readonly string[] }
  | { readonly is: "if"; readonly test: Subschema; readonly then?: Subschema; readonly else?: Subschema };

const unless = (passes: boolean, message: string): Fault[] => (passes ? [] : [faultAt([], message)]);

/** The issues of the member that was meant: the only one that no constant or choice among the fields rules out. */
function faultsOfMeantMember(members: readonly Subschema[], value: unknown): readonly Fault[] {
  const isRuledOut = ({ path, code }: Fault): boolean =>
    !path.length || (path.length === 1 && (code === "invalid_constant" || code === "invalid_choice"));
  const candidates = isObject(value)
    ? members.map((member) => member.issuesIn(value)).filter((issues) => !issues.some(isRuledOut))
    : [];
  return candidates.length === 1 ? candidates[0]! : unless(false, "This fits none of the allowed forms");
}

function faultFinder(check: SchemaCheck): (value: unknown) => readonly Fault[] {
  switch (check.is) {
    case "format": {
      const { test, message } = formatCheckOf(check.name)!;
      return (value) => unless(typeof value !== "string" || test(value), message);
    }
    case "above":
      return (value) => unless(typeof value !== "number" || value > check.limit, `Enter a number above ${check.limit}`);
    case "below":
      return (value) => unless(typeof value !== "number" || value < check.limit, `Enter a number below ${check.limit}`);
    case "absent":
      return (value) => unless(value === undefined, "No value is allowed here");
    case "anyOf":
      return (value) =>
        check.members.some((one) => one.accepts(value)) ? [] : faultsOfMeantMember(check.members, value);
    case "oneOf":
      return (value) => {
        const count = check.members.filter((member) => member.accepts(value)).length;
        if (!count) return faultsOfMeantMember(check.members, value);
        return unless(count === 1, "This fits more than one of the allowed forms");
      };
    case "not":
      return (value) => {
        if (!check.schema.accepts(value)) return [];
        const blamed = check.about.filter((key) => isObject(value) && readKey(value, key) !== undefined);
        const paths = blamed.length ? blamed.map((key) => [key]) : [[]];
        return paths.map((path) => faultAt(path, "This value is not allowed"));
      };
    case "if":
      return (value) => (check.test.accepts(value) ? check.then : check.else)?.issuesIn(value) ?? [];
  }
}

const checksOfRules = new WeakMap<Rule["check"], SchemaCheck>();

function ruleFor(check: SchemaCheck): Rule {
  const findFaults = faultFinder(check);
  const judge = (value: unknown): RuleVerdict => {
    const faults = findFaults(value);
    const report = (job: Job, run: Run): void => reportFaults(faults, job, run);
    return !faults.length || (report as never);
  };
  checksOfRules.set(judge, check);
  return { check: judge, up: 0, reportsItself: true, ...(check.is === "absent" && { whenBlank: true }) };
}

/** A copy of `node` with these checks. But for `absent`, they get a valid value that is not `null`. */
export const withChecks = (node: Node, checks: readonly SchemaCheck[]): Node =>
  checks.length ? { ...node, rules: [...(node.rules ?? []), ...checks.map(ruleFor)] } : node;

/** The check that a rule stands for, if `withChecks` made it. */
export const checkOf = (rule: Rule): SchemaCheck | undefined => checksOfRules.get(rule.check);

function subschemasOf(check: SchemaCheck | undefined): readonly Subschema[] {
  if (check?.is === "if") return [check.test, check.then ?? [], check.else ?? []].flat();
  return check?.is === "not" ? [check.schema] : check?.is === "anyOf" || check?.is === "oneOf" ? check.members : [];
}

const subschemasIn = ({ rules = [] }: Node): Subschema[] => rules.flatMap((rule) => subschemasOf(checkOf(rule)));

/** Whether a check of `node` consults another schema. */
export const consults = (node: Node): boolean => subschemasIn(node).length > 0;

/** The schemas that the checks of `node` consult about its own value. */
export const consultedBy = (node: Node): Node[] => subschemasIn(node).map((schema) => schema.node);
