import { schemaOf } from "@reliant/core/language";
import type { KeywordNode, Node } from "@reliant/core/tree";
import { multipleTest } from "@reliant/core/values";
import type { Part } from "./document";
import { textFormatOf } from "./formats";
import { boundsOf, rangeOf, valuesOf, withDemands, type Demand } from "./nodes";

/** The node for text that passes all of `parts`, unless none can. */
export function textNode(parts: Part[]): Node | undefined {
  const [min, max] = rangeOf(parts, "minLength", "maxLength");
  if (min > max) return undefined;
  const [pattern, ...morePatterns] = valuesOf<RegExp>(parts, "pattern");
  const formatNames = valuesOf<string>(parts, "format");
  const demands: Demand<string>[] = morePatterns.map((more) => (text) => more.test(text) || "Use the required format");
  let node: KeywordNode = { kind: "keyword", name: "string", ...boundsOf([min, max]), ...(pattern && { pattern }) };

  for (const format of formatNames.flatMap((name) => textFormatOf(name) ?? [])) {
    if (typeof format !== "string") demands.push((text) => format.test(text) || format.message);
    // The bounds of a day are days, not lengths.
    else if (node.name === "string" && (format !== "date.iso" || (node.min ?? node.max) === undefined))
      node = { ...node, name: format };
    else {
      const { safeParse } = schemaOf({ kind: "keyword", name: format });
      demands.push((text) => safeParse(text).errors[0]?.message);
    }
  }
  return withDemands(formatNames.includes("password") ? { ...node, secret: true } : node, demands);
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

  const demands: Demand<number>[] = valuesOf(parts, "multipleOf").map((divisor) => {
    const isMultiple = multipleTest(divisor);
    return (value) => isMultiple(value) || `Enter a multiple of ${divisor}`;
  });
  let name: KeywordNode["name"] = whole ? "int" : "number";
  if (whole) [min, max] = [Math.max(min, Math.floor(above) + 1), Math.min(max, Math.ceil(below) - 1)];
  else {
    name = above === 0 ? "positive" : below === 0 ? "negative" : name;
    if (isFinite(above) && name !== "positive")
      demands.push((value) => value > above || `Enter a number above ${above}`);
    if (isFinite(below) && name !== "negative")
      demands.push((value) => value < below || `Enter a number below ${below}`);
  }
  return min > max ? undefined : withDemands({ kind: "keyword", name, ...boundsOf([min, max]) }, demands);
}
