import { choiceMeant, testsIn } from "@reliant/core/language";
import { choicesOf } from "@reliant/core/tree";
import type { Key } from "@reliant/core/values";
import type { Site } from "../outline/outline";
import { follow, outcomesOf } from "../outline/scope";
import type { Span } from "../types";

/** A place where a condition asks whether the field at `path` is `value`. */
interface Comparison extends Span {
  readonly path: readonly Key[];
  readonly value: string;
}

/** A comparison with a value that is none of the field's `choices`. Core refuses it if it is a slip for `meant`. */
export interface ImpossibleValue extends Comparison {
  readonly choices: readonly string[];
  readonly meant: string | undefined;
}

function comparisonsIn(site: Site): Comparison[] {
  const { role, node, path, tokens, literal } = site;
  if (role === "value") return path ? [{ start: 0, end: literal.value.length, path, value: literal.value }] : [];
  // The literals of the tree and their tokens come in the same order.
  const spans = tokens.filter(({ kind }) => kind === "literal");
  return (node ? testsIn(node) : [])
    .flatMap(({ op, path, literals }) => literals.map((value) => ({ op, path, value })))
    .flatMap(({ op, path, value }, index) => (op === "in" ? [{ ...spans[index]!, path, value }] : []));
}

/** The words that the field at `path` is limited to, if it certainly is. */
function wordsAt({ shape }: Site, path: readonly Key[]): string[] | undefined {
  const values = outcomesOf(follow(shape, path).shapes).flatMap((outcome) => {
    const node = outcome.kind === "value" ? outcome.node : undefined;
    return [...((node && choicesOf(node)) ?? [undefined]), ...(node?.nullable ? ["null"] : [])];
  });
  return values.length && values.every((value) => typeof value === "string") ? [...new Set(values)] : undefined;
}

export const impossibleValuesIn = (site: Site): ImpossibleValue[] =>
  comparisonsIn(site).flatMap((comparison) => {
    const { path, value } = comparison;
    const choices = wordsAt(site, path);
    return !choices || choices.includes(value) ? [] : [{ ...comparison, choices, meant: choiceMeant(value, choices) }];
  });
