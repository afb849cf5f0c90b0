import { SchemaError } from "../messages/errors";
import type { Node, Test } from "../tree/nodes";
import { alternativesOf, choicesOf, testsOf } from "../tree/walk";
import type { Key } from "../values/objects";
import { nearMiss } from "./words";

/** Past this many pairs of a literal and a choice, looking for slips would make defining a schema slow. */
const MOST_PAIRS = 10_000;

/** The tests of a conditional field, also in its branches. */
export const testsIn = (node: Node): Test[] =>
  node.kind === "when" ? [...testsOf(node.condition), ...alternativesOf(node).flatMap(testsIn)] : [];

/**
 * The choice that `literal` is a slip for. Other values that a field cannot have are let be: one condition is often
 * shared by schemas with different choices.
 */
export const choiceMeant = (literal: string, choices: readonly unknown[]): string | undefined =>
  choices.includes(literal)
    ? undefined
    : choices.find(
        (choice): choice is string => typeof choice === "string" && choice.length > 3 && nearMiss(literal, choice),
      );

/** Refuses a test of the field at `path` that could never hold, and so would switch that field's checks off unseen. */
export function refuseMisspeltChoice({ op, path: names, literals }: Test, object: Node, path: Key[]): void {
  let field: Node | undefined = object;
  for (const name of names) field = field?.kind === "object" ? field.fields.get(`${name}`) : undefined;
  const choices = op === "in" && field && choicesOf(field);
  if (!choices || choices.length * literals.length > MOST_PAIRS) return;
  for (const literal of literals) {
    const meant = choiceMeant(literal, choices);
    if (meant) throw new SchemaError(`"${names.join(".")}" is never "${literal}"`, { path, suggestions: [meant] });
  }
}
