import { DAY, isDay, momentOf } from "../formats/dates";
import type { Test } from "../tree/nodes";
import { isData } from "../values/objects";

/** Says how a value stands to a literal: below 0, 0, above 0, or `NaN` if they cannot be compared. */
type Order = (value: unknown) => number;

function orderAgainst(literal: string): Order {
  const number = literal.trim() ? +literal : NaN;
  const moment = momentOf(literal);
  // Every hour of a day is equal to that day.
  const span = isDay(literal) ? DAY : 1;
  return (value) =>
    typeof value === "number" ? value - number : isNaN(moment) ? NaN : Math.floor((momentOf(value) - moment) / span);
}

function equalTo(literal: string): (value: unknown) => boolean {
  const order = orderAgainst(literal);
  return (value) => {
    if (typeof value === "string") return value === literal;
    return typeof value === "boolean" || value === null ? `${value}` === literal : order(value) === 0;
  };
}

/** The function that judges a value for one test of a condition. */
export function compileTest({ op, literals, pattern, predicate }: Test): (value: unknown) => boolean {
  const [literal = "", second = ""] = literals;
  const order = orderAgainst(literal);
  const equals = equalTo(literal);
  const textOf = (value: unknown): string | undefined =>
    typeof value === "string" || typeof value === "number" ? `${value}` : undefined;

  switch (op) {
    case "in": {
      const each = literals.map(equalTo);
      return each.length === 1 ? equals : (value) => each.some((test) => test(value));
    }
    case ">":
      return (value) => order(value) > 0;
    case ">=":
      return (value) => order(value) >= 0;
    case "<":
      return (value) => order(value) < 0;
    case "<=":
      return (value) => order(value) <= 0;
    case "between": {
      const upper = orderAgainst(second);
      return (value) => order(value) >= 0 && upper(value) <= 0;
    }
    case "exists":
      return (value) => value != null;
    case "null":
      return (value) => value === null;
    case "empty":
      return (value) =>
        typeof value === "string" ? !value.trim() : isData(value) ? !Object.keys(value).length : value == null;
    case "contains":
      return (value) => (Array.isArray(value) ? value.some(equals) : !!textOf(value)?.includes(literal));
    case "startsWith":
    case "endsWith":
      return (value) => !!textOf(value)?.[op](literal);
    case "matches":
      return (value) => textOf(value) !== undefined && pattern!.test(`${value}`);
    case "predicate":
      return (value) => !!predicate!(value);
    case "truthy":
      return Boolean;
  }
}
