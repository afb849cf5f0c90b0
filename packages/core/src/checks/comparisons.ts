import { DAY, isDay, momentOf } from "../formats/dates";
import type { Test } from "../tree/nodes";
import { isData } from "../values/objects";
import { momentBeside } from "./moments";

/** Says how a value stands to a literal: below 0, 0, above 0, or `NaN` if they cannot be compared. */
type Order = (value: unknown, timeZone?: string) => number;

type Judge = (value: unknown, timeZone?: string) => boolean;

function orderAgainst(literal: string, isInstant: boolean): Order {
  const number = literal.trim() ? +literal : NaN;
  const moment = momentOf(literal);
  // Every hour of a day is equal to that day.
  const span = isDay(literal) ? DAY : 1;
  return (value, timeZone) => {
    if (typeof value === "number") return value - number;
    return isNaN(moment) ? NaN : Math.floor((momentBeside(literal, value, timeZone, isInstant) - moment) / span);
  };
}

function equalTo(literal: string, isInstant: boolean): Judge {
  const order = orderAgainst(literal, isInstant);
  return (value, timeZone) => {
    if (typeof value === "string") return value === literal;
    return typeof value === "boolean" || value === null ? `${value}` === literal : order(value, timeZone) === 0;
  };
}

/** The function that judges a value for one test of a condition. With `isInstant`, UTC midnight is no day. */
export function compileTest({ op, literals, pattern, predicate }: Test, isInstant = false): Judge {
  const [literal = "", second = ""] = literals;
  const order = orderAgainst(literal, isInstant);
  const equals = equalTo(literal, isInstant);
  const textOf = (value: unknown): string | undefined =>
    typeof value === "string" || typeof value === "number" ? `${value}` : undefined;

  switch (op) {
    case "in": {
      const each = literals.map((one) => equalTo(one, isInstant));
      return each.length === 1 ? equals : (value, timeZone) => each.some((test) => test(value, timeZone));
    }
    case ">":
      return (value, timeZone) => order(value, timeZone) > 0;
    case ">=":
      return (value, timeZone) => order(value, timeZone) >= 0;
    case "<":
      return (value, timeZone) => order(value, timeZone) < 0;
    case "<=":
      return (value, timeZone) => order(value, timeZone) <= 0;
    case "between": {
      const upper = orderAgainst(second, isInstant);
      return (value, timeZone) => order(value, timeZone) >= 0 && upper(value, timeZone) <= 0;
    }
    case "exists":
      return (value) => value != null;
    case "null":
      return (value) => value === null;
    case "empty":
      return (value) =>
        typeof value === "string" ? !value.trim() : isData(value) ? !Object.keys(value).length : value == null;
    case "contains":
      return (value, timeZone) =>
        Array.isArray(value) ? value.some((row) => equals(row, timeZone)) : !!textOf(value)?.includes(literal);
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
