import { schemaOf } from "@reliant/core/language";
import type { KeywordNode, Node } from "@reliant/core/tree";
import { multipleTest } from "@reliant/core/values";
import { withChecks, type SchemaCheck } from "../saved/checks/checks";
import { withInput } from "../saved/checks/inputs";
import { formatCheckOf } from "../saved/checks/textFormats";
import type { Part } from "./document";
import { keywordOfFormat } from "./formats";
import { boundsOf, rangeOf, valuesOf, withDemands, type Demand } from "./nodes";

/** The control for a format. One for a date or a time changes the text, so it needs the option `form`. */
function inputFor(format: string, forForm: boolean): Node["input"] {
  if (format === "email" || format === "uri") return format === "uri" ? "url" : format;
  if (forForm && (format === "date-time" || format === "time")) return format === "time" ? format : "datetime";
}

/** The node for text that passes all of `parts`, unless none can. */
export function textNode(parts: Part[], forForm: boolean): Node | undefined {
  const [min, max] = rangeOf(parts, "minLength", "maxLength");
  if (min > max) return undefined;
  const [pattern, ...morePatterns] = valuesOf<RegExp>(parts, "pattern");
  const formatNames = [...new Set(valuesOf<string>(parts, "format"))];
  const demands: Demand<string>[] = morePatterns.map((more) => (text) => more.test(text) || "Use the required format");
  let node: KeywordNode = { kind: "keyword", name: "string", ...boundsOf([min, max]), ...(pattern && { pattern }) };

  for (const format of formatNames.flatMap((name) => keywordOfFormat(name) ?? [])) {
    // The bounds of a day are days, not lengths.
    if (node.name === "string" && (format !== "date.iso" || (node.min ?? node.max) === undefined))
      node = { ...node, name: format };
    else {
      const { safeParse } = schemaOf({ kind: "keyword", name: format });
      demands.push((text) => safeParse(text).errors[0]?.message);
    }
  }
  if (formatNames.includes("password")) node = { ...node, secret: true };
  const checks = formatNames.filter(formatCheckOf).map((name): SchemaCheck => ({ is: "format", name }));
  const input = formatNames.map((name) => inputFor(name, forForm)).find(Boolean);
  return withDemands(withChecks(input ? withInput(node, input) : node, checks), demands);
}

/** The limits that a keyword leaves out. In OpenAPI 3.0 it is a flag on the inclusive one. */
const exclusiveLimits = (parts: Part[], keyword: string, inclusive: string): number[] =>
  parts
    .map(({ values }) => (values[keyword] === true ? values[inclusive] : values[keyword]))
    .filter((limit): limit is number => typeof limit === "number");

/** The node for numbers that pass all of `parts`, unless none can. */
export function numberNode(parts: Part[], onlyIntegers: boolean): Node | undefined {
  const formats = valuesOf<string>(parts, "format");
  const whole = onlyIntegers || formats.includes("int32") || formats.includes("int64");
  const above = Math.max(...exclusiveLimits(parts, "exclusiveMinimum", "minimum"));
  const below = Math.min(...exclusiveLimits(parts, "exclusiveMaximum", "maximum"));
  let [min, max] = rangeOf(parts, "minimum", "maximum");
  if (formats.includes("int32")) [min, max] = [Math.max(min, -(2 ** 31)), Math.min(max, 2 ** 31 - 1)];

  const [step, ...moreSteps] = new Set(valuesOf(parts, "multipleOf"));
  const checks: SchemaCheck[] = [];
  const demands: Demand<number>[] = moreSteps.map((divisor) => {
    const isMultiple = multipleTest(divisor);
    return (value) => isMultiple(value) || `Enter a multiple of ${divisor}`;
  });
  let name: KeywordNode["name"] = whole ? "int" : "number";
  if (whole) [min, max] = [Math.max(min, Math.floor(above) + 1), Math.min(max, Math.ceil(below) - 1)];
  else {
    name = above === 0 ? "positive" : below === 0 ? "negative" : name;
    if (isFinite(above) && name !== "positive") checks.push({ is: "above", limit: above });
    if (isFinite(below) && name !== "negative") checks.push({ is: "below", limit: below });
  }
  const node: Node = { kind: "keyword", name, ...boundsOf([min, max]), ...(step && { step }) };
  return min > max ? undefined : withDemands(withChecks(node, checks), demands);
}
