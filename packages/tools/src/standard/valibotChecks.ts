import type { StandardIssue, StandardResult } from "@reliant/core/types";
import { isEqual, readKey, type Key } from "@reliant/core/values";
import { refineValidParts, type InvalidPaths } from "./validParts";
import { stepsOnInput, type ValibotDataset, type ValibotIssue, type ValibotItem } from "./valibotTypes";

interface Found {
  readonly message: string;
  readonly path: Key[];
}

const found = ({ message, path = [] }: ValibotIssue): Found => ({ message, path: path.map(({ key }) => key as Key) });

/** The schemas that have had the whole of `value`, besides `schema`. */
function alternativesFor(schema: ValibotItem, value: unknown): ValibotItem[] {
  if (schema.wrapped) return [schema.wrapped];
  if (schema.type === "intersect") return schema.options;
  if (schema.type !== "variant") return [];
  const tag = String(schema.key);
  return schema.options.filter(({ entries }) => {
    const own = entries?.[tag];
    return !!own && ((own.options as unknown[] | undefined) ?? [own.literal]).includes(readKey(value, tag));
  });
}

const schemaUnder = ({ entries, items, item, value }: ValibotItem, key: Key): ValibotItem | undefined =>
  (readKey(entries ?? items, key) as ValibotItem | undefined) ?? item ?? value;

/** What the sync `v.check`s of a group with issues, and of the groups in it, say of their valid fields. */
function checkValidParts(schema: ValibotItem, value: unknown, invalid: InvalidPaths, lang: unknown): Found[] {
  const own = stepsOnInput(schema)
    .filter((step) => step.type === "check" && !step.async)
    .flatMap((step) => {
      const check = (view: unknown): Found[] =>
        (step["~run"]({ typed: true, value: view }, { lang }).issues ?? []).map(found);
      return refineValidParts(value, invalid, check) as Found[];
    });
  const inside = [...new Set(invalid.flatMap((path) => path.slice(0, 1) as Key[]))].flatMap((key) => {
    const field = schemaUnder(schema, key);
    const below = invalid.filter(([first]) => first === key).map((path) => path.slice(1));
    const issues = field ? checkValidParts(field, readKey(value, key), below, lang) : [];
    return issues.map(({ message, path }) => ({ message, path: [key, ...path] }));
  });
  const beside = alternativesFor(schema, value).flatMap((other) => checkValidParts(other, value, invalid, lang));
  return [...inside, ...beside, ...own];
}

/** A result of `schema`, with the issues of the checks that Valibot skipped. */
export function withSkippedChecks(schema: ValibotItem, result: StandardResult<unknown>): StandardResult<unknown> {
  const { typed, value, issues } = result as ValibotDataset;
  if (typed || !issues) return result;
  const known = issues.map(found);
  const invalid = known.map(({ path }) => path);
  const more = checkValidParts(schema, value, invalid, readKey(issues[0], "lang"));
  // The checks of a group whose fields all have their types were not skipped.
  return {
    issues: [...known, ...more.filter((issue) => !known.some((other) => isEqual(other, issue)))] as StandardIssue[],
  };
}
