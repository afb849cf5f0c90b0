import {
  hasMovingBound,
  keywordOf,
  printPath,
  writtenBounds,
  type ArrayNode,
  type KeywordNode,
} from "@reliant/core/tree";
import { portablePattern } from "../patterns/portable";
import { isoDate, textFormat } from "./formats";
import { all, any, not, widened, type Draft, type Keywords } from "./logic";

/** What is being exported. */
export interface Mode {
  readonly isOutput: boolean;
  /** OpenAPI 3.0 has no tuples, no schemas for keys, and only the patterns of ECMAScript 5. */
  readonly isLimited: boolean;
}

/** A schema known only between two others: all that passes `surely` passes it, and all that passes it passes `maybe`. */
export interface Estimate {
  readonly surely: Draft;
  readonly maybe: Draft;
}

/** The estimate of what JSON Schema cannot say. */
export const UNKNOWN: Estimate = { surely: false, maybe: true };

/** The estimate of what is known exactly. */
export const exactly = (schema: Draft): Estimate => ({ surely: schema, maybe: schema });

/** The text that `pattern` matches. */
export function matching(pattern: RegExp, { isLimited }: Mode): Estimate {
  const portable = portablePattern(pattern);
  if (!portable || (isLimited && /\\[pPu]\{|\(\?</.test(portable.source))) return UNKNOWN;
  const { source, countsUnits } = portable;
  if (!countsUnits) return exactly({ type: "string", pattern: source });
  const astral = "[^\\u0000-\\uffff]";
  return {
    surely: all({ type: "string", pattern: source }, not({ pattern: astral })),
    maybe: { type: "string", pattern: `${source}|${astral}` },
  };
}

/** Space around the text is no fault, and does not count, so only a least length holds for the input too. */
function untrimmedSchema({ min, max, nonEmpty, pattern }: KeywordNode): Draft {
  const least = Math.max(+(min ?? 0), +!!nonEmpty);
  const schema = { type: "string", ...(least && { minLength: least, pattern: "\\S" }) };
  return least > 1 || max !== undefined || pattern ? widened(schema, "the text once it is trimmed") : schema;
}

function textSchema(node: KeywordNode, mode: Mode): Draft {
  if (keywordOf(node)!.trims && !mode.isOutput) return untrimmedSchema(node);
  const { min, max, nonEmpty, pattern } = node;
  const isLength = keywordOf(node)!.measure === "length";
  const { description, ...format } = textFormat(node.name, !mode.isLimited) as Keywords;
  const least = Math.max(isLength ? +(min ?? 0) : 0, +!!nonEmpty, +(format.minLength ?? 0));
  if (least) format.minLength = least;
  if (isLength && max !== undefined) format.maxLength = Math.min(+max, +(format.maxLength ?? max));

  const { surely, maybe } = pattern ? matching(pattern, mode) : exactly(true);
  let schema = all(format, maybe, description ? { description } : true);
  if (surely !== maybe)
    schema = widened(schema, `the pattern ${pattern}${surely ? ", on text with characters beyond U+FFFF" : ""}`);
  return isLength ? schema : withRange(schema, node);
}

function withRange(schema: Draft, node: KeywordNode | ArrayNode): Draft {
  const { min, max } = writtenBounds(node);
  const limits = [min && `from ${min}`, max && `up to ${max}`].filter(Boolean);
  return limits.length ? widened(schema, `the range ${limits.join(" ")}`) : schema;
}

/** Says how a value must stand to the clock or to other fields, neither of which JSON Schema can see. */
export function withRelations(schema: Draft, node: KeywordNode | ArrayNode): Draft {
  const ranged = hasMovingBound(node) ? withRange(schema, node) : schema;
  return node.kind === "keyword" && node.equals
    ? widened(ranged, `that this equals ${printPath(node.equals)}`)
    : ranged;
}

function numberSchema(node: KeywordNode): Draft {
  const { whole, sign } = keywordOf(node)!;
  const limit = whole ? Number.MAX_SAFE_INTEGER : Infinity;
  const minimum = Math.max(+(node.min ?? -limit), -limit);
  const maximum = Math.min(+(node.max ?? limit), limit);
  return {
    type: whole ? "integer" : "number",
    ...(sign === 1 && minimum <= 0 ? { exclusiveMinimum: 0 } : isFinite(minimum) && { minimum }),
    ...(sign === -1 && maximum >= 0 ? { exclusiveMaximum: 0 } : isFinite(maximum) && { maximum }),
    ...(node.step && { multipleOf: node.step }),
    ...(node.nonEmpty && !sign && { not: { const: 0 } }),
  };
}

/** The schema of a keyword with its bounds. */
export function keywordSchema(node: KeywordNode, mode: Mode): Draft {
  const { type } = keywordOf(node)!;
  switch (type) {
    case "string":
      return textSchema(node, mode);
    case "number":
      return numberSchema(node);
    case "boolean":
      return node.nonEmpty ? { type, const: true } : { type };
    case "date":
      return withRange(mode.isOutput ? { type: "string", format: "date-time" } : isoDate(), node);
    case "json":
      if (mode.isOutput) return true;
      return widened(any({ type: "string" }, { type: "object" }, { type: "array" }), "that text is valid JSON");
    case "file":
      return widened({ type: "string", format: "binary" }, "that this is a file, with its size and type");
    case "object":
    case "null":
      return { type };
    default:
      return true;
  }
}
