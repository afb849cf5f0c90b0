import { SchemaError } from "@reliant/core";
import type { Condition, Node } from "@reliant/core/tree";
import { refuseUnknown, hasOwn, isPlainObject, type Bag } from "@reliant/core/values";
import type { SchemaCheck } from "./checks/checks";
import { fieldTest } from "./checks/fieldTests";
import { Subschema } from "./checks/subschema";
import { formatCheckOf } from "./checks/textFormats";
import { keysOfCheck } from "./format";

/** Reads a node that is about the same value. */
type ReadNode = (saved: unknown) => Node;

function refuse(reason: string): never {
  throw new SchemaError(reason);
}

function subschemaOf(saved: unknown, readNode: ReadNode): Subschema {
  const node = readNode(saved);
  return new Subschema(() => node);
}

function listAt(saved: Bag, key: string): unknown[] {
  const list = saved[key];
  return Array.isArray(list) && list.length ? list : refuse(`"${key}" must be a list that is not empty`);
}

/** Reads one entry of `checks`. */
export function readCheck(saved: unknown, readNode: ReadNode): SchemaCheck {
  const kinds = Object.keys(keysOfCheck) as (keyof typeof keysOfCheck)[];
  const is = isPlainObject(saved) && kinds.find((key) => hasOwn(saved, key));
  if (!is) refuse(`Each of "checks" must be an object with one of ${kinds.join(", ")}`);
  refuseUnknown(saved, [is, ...keysOfCheck[is]], "a key of this check");
  const value = saved[is];
  const under = (key: string): Subschema | undefined =>
    hasOwn(saved, key) ? subschemaOf(saved[key], readNode) : undefined;
  switch (is) {
    case "format":
      return typeof value === "string" && formatCheckOf(value)
        ? { is, name: value }
        : refuse(`There is no format ${JSON.stringify(value)}`);
    case "above":
    case "below":
      return typeof value === "number" ? { is, limit: value } : refuse(`"${is}" must be a number`);
    case "absent":
      return value === true ? { is } : refuse('"absent" must be true');
    case "anyOf":
    case "oneOf":
      return { is, members: listAt(saved, is).map((member) => subschemaOf(member, readNode)) };
    case "not": {
      const about = hasOwn(saved, "about") ? listAt(saved, "about") : [];
      if (!about.every((key) => typeof key === "string")) refuse('"about" must be a list of texts');
      return { is, schema: under(is)!, about: [...about] };
    }
    case "if":
      return { is, test: under(is)!, then: under("then"), else: under("else") };
  }
}

/** Reads a `when` that is an object. */
export function readFieldTests(saved: unknown, readNode: ReadNode): Condition {
  if (isPlainObject(saved) && typeof saved.field === "string") {
    refuseUnknown(saved, ["field", "is"], "a key of a test");
    return fieldTest(saved.field, subschemaOf(saved.is, readNode));
  }
  const op = isPlainObject(saved) && (["and", "or", "not"] as const).find((key) => hasOwn(saved, key));
  if (!op) refuse('"when" must be text, or an object with one of field, and, or, not');
  refuseUnknown(saved, [op], "a key of a test");
  return { op, parts: (op === "not" ? [saved.not] : listAt(saved, op)).map((part) => readFieldTests(part, readNode)) };
}
