import { outcomesOf, Place, rootPlace, type Check } from "@reliant/core/checks";
import { convertAt } from "@reliant/core/conversion";
import { keywordOf, type Node, type StandardNode } from "@reliant/core/tree";
import type { StandardResult } from "@reliant/core/types";
import { isBlank, isData, isThenable } from "@reliant/core/values";
import { groupCheck } from "./blankGroups";
import { familyOf } from "./family";
import { takingLoneRow } from "./loneRows";

// A form cannot tell "nothing was sent" from "nothing was entered". These wrappers give both one meaning,
// so the store in a browser and parseFormData on a server come to the same result.

/** A schema of another library gets a blank as `undefined`, or as `""` if that is what it takes. */
function foreignCheck(place: Place<StandardNode>): Check {
  type Result = StandardResult<unknown>;
  const standard = place.node.schema["~standard"];
  const ask = (value: unknown, use: (result: Result) => Result | Promise<Result>): Result | Promise<Result> => {
    const result = standard.validate(value);
    return isThenable(result) ? (result as Promise<Result>).then(use) : use(result);
  };
  const validate = (value: unknown): Result | Promise<Result> =>
    isBlank(value)
      ? ask(undefined, (missing) =>
          missing.issues
            ? ask("", (empty) => ((empty.issues ? value === "" : typeof empty.value === "string") ? empty : missing))
            : missing,
        )
      : standard.validate(value);
  const node: Node = { ...place.node, rules: undefined, schema: { "~standard": { ...standard, validate } } };
  const lenient = new Place(node, { ...place.settings, form: undefined }, place.parent, place.key);
  return (value, run, key) => lenient.check(value, run, key);
}

/** A default fills what is missing. A required control that was cleared is checked as if there were none. */
function keepingBlanks(place: Place, check: Check): Check {
  const node: Node = { ...place.node, default: undefined, rules: undefined };
  const plain = new Place(node, place.settings, place.parent, place.key);
  return (value, run, key) =>
    value !== undefined && isBlank(value) ? plain.check(value, run, key) : check(value, run, key);
}

/** An `object` is entered as JSON. Any other text stays as it is, for the check to refuse. */
function objectOfText(value: unknown): unknown {
  try {
    return typeof value === "string" ? ([JSON.parse(value)].find(isData) ?? value) : value;
  } catch {
    return value;
  }
}

function withLeniency(place: Place, ownCheck: Check): Check {
  const { node } = place;
  const family = familyOf(place);
  const check = node.default === undefined || node.optional ? ownCheck : keepingBlanks(place, ownCheck);
  if (family === "standard") return foreignCheck(place as Place<StandardNode>);
  if (family === "any" || family === "unknown")
    return (value, run, key) => check(isBlank(value) ? undefined : value, run, key);
  if (keywordOf(node)?.type === "object") return (value, run, key) => check(objectOfText(value), run, key);
  // A default must not come back when a box is unticked or a list is emptied. The store starts from it instead.
  if (family === "boolean") {
    const unticked = node.optional && "nonEmpty" in node ? undefined : false;
    return (value, run, key) =>
      check(isBlank(value) || convertAt(place, value, run) === false ? unticked : value, run, key);
  }
  // A text control shows a number that it is given as text, and would send it so. For a day, it is a timestamp.
  if (family === "string" && keywordOf(node)?.measure !== "date" && place.parent?.node.kind !== "union") {
    return (value, run, key) => check(Number.isFinite(value) ? `${value}` : value, run, key);
  }
  if (family === "array") {
    const noRows = (node.optional || node.nullable) && node.default === undefined ? undefined : [];
    return (value, run, key) =>
      check((Array.isArray(value) ? !value.length : isBlank(value)) ? noRows : value, run, key);
  }
  const kinds =
    family === "when" || family === "lazy" ? [family] : outcomesOf(place).map((variants) => variants.node.kind);
  if (kinds.every((kind) => kind === "tuple")) return groupCheck(place, check, true);
  return kinds.every((kind) => kind === "object" || kind === "record") ? groupCheck(place, check, false) : check;
}

/** Wraps the check of `place` in all that a form forgives. */
export const lenientCheck = (place: Place, check: Check): Check => takingLoneRow(place, withLeniency(place, check));

const formRoots = new WeakMap<Node, Place>();

/** The root of a schema as a form sees it: text is converted, blanks are missing, and inactive fields are ignored. */
export function formRoot(node: Node): Place {
  if (!formRoots.has(node)) formRoots.set(node, rootPlace(node, lenientCheck));
  return formRoots.get(node)!;
}
