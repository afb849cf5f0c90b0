import { compileTest, declarerOf, isCircular, outcomesOf, placesUnder, type Place } from "@reliant/core/checks";
import { schemaOf } from "@reliant/core/language";
import {
  choicesOf,
  isFixed,
  isScoped,
  keywordOf,
  makesDefault,
  opens,
  type Condition,
  type Test,
  type WhenNode,
} from "@reliant/core/tree";
import { isEqual, readPath, type Key } from "@reliant/core/values";
import { targetOf } from "../roots";
import { hoist } from "./hoist";
import { all, among, any, choose, not, orNull, subschemasOf, type Draft } from "./logic";
import { blank, isIgnored, isOwnOutput, mayLack, unconverted, underIndex, underKey, type Presence } from "./presence";
import { UNKNOWN, type Estimate, type Mode } from "./scalars";
import { testLength, testValue } from "./valueTests";

/** Conditions that read conditions repeat them, which can double the size at each step. */
const MAX_SIZE = 2000;

/** One test on its way down to the value that it reads. */
interface Reading {
  readonly test: Test;
  /** What is left of the test's path. */
  readonly path: readonly Key[];
  /** Which side of the estimate is wanted. It is also the answer wherever the true one is unknown. */
  readonly maybe: boolean;
  /** A lazy schema lies on the way, and its conditions could lead back here without end. */
  readonly pastLazy?: boolean;
}

const sideOf = (estimate: Estimate, maybe: boolean): Draft => (maybe ? estimate.maybe : estimate.surely);

/** Whether both sides of an estimate agree. */
export const isExact = ({ surely, maybe }: Estimate): boolean => isEqual(surely, maybe);

/** `then` or `otherwise` as `verdict` says. Where it is in doubt, either one with `maybe`, and else both. */
export function branch(verdict: Estimate, then: Draft, otherwise: Draft, maybe: boolean): Draft {
  if (isExact(verdict)) return choose(verdict.maybe, then, otherwise);
  return maybe
    ? any(all(verdict.maybe, then), all(not(verdict.surely), otherwise))
    : all(any(not(verdict.maybe), then), any(verdict.surely, otherwise));
}

function isTooLarge(schema: Draft, { isLimited }: Mode): boolean {
  const queue = [schema];
  for (const inner of queue) {
    if (typeof inner === "boolean") continue;
    // OpenAPI 3.0 has no `if`, and writes its test once for each arm.
    if (isLimited && inner.then && inner.else) queue.push(inner.if!);
    if (queue.push(...(inner.outer ? [inner.outer.test] : subschemasOf(inner))) > MAX_SIZE) return true;
  }
  return false;
}

/** Says conditions as schemas, in which each test of an object is an `outer` placeholder. */
export class Conditions {
  private readonly known = new Map<Place, Estimate>();

  constructor(private readonly mode: Mode) {}

  /** When the condition of a conditional field holds. */
  verdictOf(place: Place): Estimate {
    if (!this.known.has(place)) {
      const { condition } = place.node as WhenNode;
      const [surely, maybe] = [this.holds(place, condition, false), this.holds(place, condition, true)];
      this.known.set(
        place,
        isTooLarge(surely, this.mode) || isTooLarge(maybe, this.mode) ? UNKNOWN : { surely, maybe },
      );
    }
    return this.known.get(place)!;
  }

  private holds(place: Place, condition: Condition, maybe: boolean): Draft {
    if ("parts" in condition) {
      const { op } = condition;
      const parts = condition.parts.map((part) => this.holds(place, part, op === "not" ? !maybe : maybe));
      const combine = (...each: Draft[]): Draft => (op === "not" ? not(each[0]!) : (op === "and" ? all : any)(...each));
      const outers = parts.map((part) => (typeof part === "object" ? part.outer : undefined));
      const scope = outers[0]?.scope;
      if (!scope || outers.some((outer) => outer?.scope !== scope)) return combine(...parts);
      return { outer: { scope, test: combine(...outers.map((outer) => outer!.test)) } };
    }
    const scope = declarerOf(place, condition.path[0]!);
    // Fields in a circle see each other's input, which the output no longer shows and conversion would change.
    const circular = scope && isCircular(place, condition);
    const isChanged =
      circular &&
      (this.mode.isOutput ||
        condition.path
          .reduce(placesUnder, [scope])
          .flatMap(outcomesOf)
          .some(({ settings }) => settings.loose));
    if (!scope || condition.op === "predicate" || isChanged) return maybe;
    const reading = { test: condition, path: condition.path, maybe };
    const test = circular ? this.readUnchecked(reading) : this.readInside(scope, reading);
    return typeof test === "boolean" ? test : { outer: { scope, test } };
  }

  /** The answer for a value that is known here and now. */
  private answer({ test, path }: Reading, value: unknown): boolean {
    return compileTest(test)(readPath(value, path));
  }

  /** Reads the field at `place`. `put` turns a demand on the field into one on whatever holds it. */
  private readField(place: Place, reading: Reading, put: (presence: Presence) => Draft): Draft {
    const { node, children, settings } = place;
    const { maybe } = reading;
    if (isIgnored(place, this.mode)) return maybe;
    const nothing = this.answer(reading, undefined);
    if (node.kind !== "when")
      return put({ value: this.readValue(place, reading), missing: this.whenMissing(place, reading) });
    if (reading.pastLazy) return maybe;

    const [then, otherwise] = [children[0], children[1]].map((chosen) => {
      if (chosen && !isFixed(chosen.node)) return this.readField(chosen, reading, put);
      if (!chosen && settings.unknownKeys === "keep")
        return put({ value: settings.loose ? maybe : this.readUnchecked(reading), missing: nothing });
      const fixed = chosen && isFixed(chosen.node) ? this.answer(reading, chosen.node.value) : nothing;
      const missing = chosen?.node.optional ? nothing : fixed;
      if (settings.loose && !this.mode.isOutput) return put({ value: choose(blank(), missing, fixed), missing });
      return put({ value: choose(!!node.nullable && among([null]), this.answer(reading, null), fixed), missing });
    });
    return branch(this.verdictOf(place), then!, otherwise!, maybe);
  }

  private whenMissing(place: Place, reading: Reading): boolean {
    const { node } = place;
    if (node.default !== undefined && !this.mode.isOutput) {
      const isPlain = node.kind === "keyword" || choicesOf(node) || (node.kind === "array" && choicesOf(node.item));
      if (!isPlain || isScoped(node) || place.settings.loose || makesDefault(node)) return reading.maybe;
      return this.answer(reading, schemaOf(node).safeParse(undefined).data);
    }
    if (!mayLack(place, this.mode)) return false;
    return node.optional && node.kind !== "lazy" ? this.answer(reading, undefined) : reading.maybe;
  }

  /** Reads a value that is there. */
  private readValue(place: Place, reading: Reading): Draft {
    const { node, settings } = place;
    if (isIgnored(place, this.mode)) return reading.maybe;
    if (node.kind === "when") return this.readField(place, reading, ({ value }) => value);
    const schema = this.readNonNull(place, reading);
    if (settings.loose && !this.mode.isOutput) return choose(unconverted(place), schema, reading.maybe);
    if (!node.nullable) return schema;
    if (this.answer(reading, null)) return orNull(schema);
    const refusesNull = typeof schema === "object" && typeof schema.type === "string" && schema.type !== "null";
    return refusesNull ? schema : all(not(among([null])), schema);
  }

  private readNonNull(place: Place, reading: Reading): Draft {
    const { node } = place;
    const { test, path, maybe } = reading;
    const type = keywordOf(node)?.type;
    const choices = choicesOf(node);
    if (choices) {
      const passing = choices.filter((choice) => this.answer(reading, choice));
      return passing.length === choices.length || among(passing);
    }
    // A condition sees the trimmed text, and JSON Schema the text as it came.
    if (keywordOf(node)?.trims && !this.mode.isOutput) return maybe;
    if (node.kind === "lazy")
      return reading.pastLazy ? maybe : this.readValue(targetOf(place), { ...reading, pastLazy: true });
    if (node.kind === "union") return node.members.every(isOwnOutput) ? this.readUnchecked(reading) : maybe;
    if (type === "any" || type === "unknown" || type === "object") return this.readUnchecked(reading);
    if (path.length && opens(node)) return this.readInside(place, reading);
    if (path.length) {
      // The length that a condition reads counts UTF-16 units, and that of JSON Schema counts code points.
      const hasNothing = type === "number" || type === "boolean" || (type === "string" && path[0] !== "length");
      return hasNothing ? this.answer(reading, undefined) : maybe;
    }
    if (test.op === "contains" && node.kind === "array") {
      if (mayLack(place.children[0]!, { ...this.mode, isOutput: true })) return maybe;
      const row = this.readValue(place.children[0]!, { ...reading, test: { ...test, op: "in" } });
      return not({ type: "array", items: not(row) });
    }
    return test.op === "contains" && node.kind === "tuple" ? maybe : sideOf(testValue(node, test, this.mode), maybe);
  }

  /** Takes one step into an object or array. */
  private readInside(place: Place, reading: Reading): Draft {
    const { node, settings } = place;
    const { test, maybe } = reading;
    const [key, ...path] = reading.path as [Key, ...Key[]];
    const inner = { ...reading, path };
    const child = place.child(key);
    const typed = (type: string, schema: Draft): Draft =>
      typeof schema === "boolean" ? schema : all({ type }, schema);

    if (node.kind === "object" && child) {
      const schema = this.readField(child, inner, (presence) => underKey(`${key}`, presence));
      return typed("object", hoist(place, schema, maybe));
    }
    if (node.kind === "array" && key === "length" && !path.length)
      return sideOf(testLength(test, "array", "minItems", "maxItems"), maybe);
    // A row that is not there is read as a missing field would be, defaults and all, so only plain rows are certain.
    if (!child || isScoped(child.node) || child.node.default !== undefined || settings.loose) return maybe;
    const presence = { value: this.readValue(child, inner), missing: this.answer(inner, undefined) };
    if (node.kind === "record") return typed("object", underKey(`${key}`, presence));
    return this.mode.isLimited || mayLack(child, this.mode) ? maybe : typed("array", underIndex(+key, presence));
  }

  /** Reads a value that no schema describes. */
  private readUnchecked(reading: Reading): Draft {
    const { test, maybe } = reading;
    const [key, ...path] = reading.path;
    if (key === undefined) return sideOf(testValue({ kind: "keyword", name: "any" }, test, this.mode), maybe);
    const missing = this.answer(reading, undefined);
    const inObject = underKey(`${key}`, { value: this.readUnchecked({ ...reading, path }), missing });
    const fitsOthers = key === "length" || /^\d+$/.test(`${key}`);
    return choose({ type: "object" }, inObject, fitsOthers ? maybe : missing);
  }
}
