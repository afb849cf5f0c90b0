import { keywordOf, type Node } from "@reliant/core/tree";
import { isBlank, isData } from "@reliant/core/values";
import { andThen, orElse, type Converting } from "./library";
import type { ZodPayload } from "./zodTypes";

/** Runs the function of a `z.preprocess` on a payload of its own. */
type Apply = (value: unknown) => ZodPayload | Promise<ZodPayload>;

/** What follows the function. */
export interface Target {
  readonly outline: Node;
  /** It reads text by itself, as `z.coerce` does. */
  readonly coerces: boolean;
}

const hasRows = ({ value, issues }: ZodPayload): boolean => !issues.length && Array.isArray(value) && value.length > 0;

/** A form holds what was typed for a list as its only row. A function that makes nothing of the list gets that text. */
function applyToLoneRow(apply: Apply, list: unknown[]): ReturnType<Apply> {
  const toText = (): ReturnType<Apply> => apply(list[0]);
  const orText = (ofList: ZodPayload): ReturnType<Apply> =>
    ofList.value !== list && hasRows(ofList)
      ? ofList
      : orElse(
          () => andThen(toText(), (ofText) => (hasRows(ofText) ? ofText : ofList)),
          () => ofList,
        );
  return orElse(() => andThen(apply(list), orText), toText);
}

/** A tick is `true` in a page and `"on"` in a post, and a function that knows one of them must work with both. */
function applyToTick(apply: Apply, [spelling, ...others]: unknown[]): ReturnType<Apply> {
  if (!others.length) return apply(spelling);
  const tryOthers = (): ReturnType<Apply> => applyToTick(apply, others);
  return orElse(() => andThen(apply(spelling), (result) => (result.value === false ? tryOthers() : result)), tryOthers);
}

function applyToEntered(
  apply: Apply,
  entered: unknown,
  { outline }: Target,
  converting: Converting,
): ReturnType<Apply> {
  const converted = (): unknown => converting.convert(outline, entered).input;
  if (converting.inForm && outline.kind === "array" && Array.isArray(entered)) {
    if (entered.length === 1 && typeof entered[0] === "string") return applyToLoneRow(apply, entered);
  }
  if (converting.inForm && keywordOf(outline)?.type === "boolean" && !isBlank(entered) && converted() === true)
    return applyToTick(apply, [...new Set([entered, true, "on", "true"])]);
  // Some controls give no text, and some functions are written for the converted value. Each gets what it can take.
  return orElse(
    () => apply(entered),
    (error) => {
      const isEmpty = isBlank(entered) || (Array.isArray(entered) && !entered.length);
      const other =
        typeof entered === "string" || (isData(entered) && !isEmpty) ? converted() : textOf(entered, isEmpty);
      if (other === entered) throw error;
      return orElse(
        () => apply(other),
        () => {
          throw error;
        },
      );
    },
  );
}

function textOf(value: unknown, isEmpty: boolean): unknown {
  if (isEmpty) return "";
  return typeof value === "object" ? value : String(value);
}

/** Gives the function of a `z.preprocess` the value as it was entered, and converts the text that it leaves. */
export function preprocess(apply: Apply, entered: unknown, target: Target, converting: Converting): ReturnType<Apply> {
  return andThen(applyToEntered(apply, entered, target, converting), (result) => {
    const { value, issues } = result;
    // Text that the function has rewritten for `z.coerce` is no longer in the person's locale.
    const isRewritten = typeof value === "string" && value.trim() !== String(entered).trim();
    const isLeftToConvert = value === entered || isData(value) || typeof value === "string";
    if (issues.length || !isLeftToConvert || (isRewritten && target.coerces)) return result;
    const { input, doubts } = converting.convert(target.outline, value);
    const ours = doubts.map((doubt) => ({ code: "custom", path: [...doubt.path], message: doubt.message, doubt }));
    return { value: input, issues: ours };
  });
}
