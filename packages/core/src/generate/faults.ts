import type { Check, Place } from "../checks/model";
import { reporter } from "../checks/report";
import { outOfBounds, wrongSignReporter } from "../checks/scalars";
import { keywordOf } from "../language/keywords";
import { lowerLimit, upperLimit } from "../language/parseBounds";
import type { KeywordNode } from "../tree/nodes";
import { fitsLength } from "../values/textLength";
import type { Program } from "./program";

/** One way for a value to miss its place's inline test. */
export interface Fault {
  /** Code that is true if `value` has this fault, given that it has none of the earlier ones. */
  readonly test: string;
  /** Reports the fault, whatever value it gets. A fault without it is too rare to prepare an issue for. */
  readonly report?: Check;
}

/** Stands for the value while an issue is prepared. It is of the wrong type for every place that can miss it. */
export const ANY_VALUE = Symbol("any value");

const missing = (place: Place, test: string): Fault => ({ test, report: (_, run) => place.check(undefined, run) });

const wrongType = (place: Place, test: string): Fault => ({ test, report: (_, run) => place.check(ANY_VALUE, run) });

function stringFaults(program: Program, place: Place<KeywordNode>): Fault[] {
  const { node } = place;
  const { format, code } = keywordOf(node)!;
  const outside = outOfBounds(place, node, "length");
  const fits = program.refer(fitsLength);
  const faults = [wrongType(place, 'typeof value !== "string"')];
  if (node.nonEmpty) faults.push(missing(place, "!value"));
  if (node.min) faults.push({ test: `!${fits}(value, ${lowerLimit(node)}, Infinity)`, report: outside(true) });
  if (node.max !== undefined) faults.push({ test: `!${fits}(value, 0, ${upperLimit(node)})`, report: outside(false) });
  if (format) faults.push({ test: `!${program.refer(format)}(value)`, report: reporter(place, code!) });
  if (node.pattern) {
    const report = reporter(place, "invalid_pattern", { expected: `${node.pattern}` });
    faults.push({ test: `!${program.refer(node.pattern)}.test(value)`, report });
  }
  return faults;
}

function numberFaults(place: Place<KeywordNode>): Fault[] {
  const { node } = place;
  const { whole, sign } = keywordOf(node)!;
  const outside = outOfBounds(place, node, "value");
  const faults = [wrongType(place, `!Number.${whole ? "isInteger" : "isFinite"}(value)`)];
  if (node.nonEmpty) faults.push(missing(place, "!value"));
  if (node.min !== undefined) faults.push({ test: `value < ${lowerLimit(node)}`, report: outside(true) });
  if (node.max !== undefined) faults.push({ test: `value > ${upperLimit(node)}`, report: outside(false) });
  if (whole) faults.push({ test: "!Number.isSafeInteger(value)" });
  if (sign) faults.push({ test: `value * ${sign} <= 0`, report: wrongSignReporter(place, sign) });
  if (node.step) faults.push({ test: "true", report: reporter(place, "invalid_step", { step: node.step }) });
  return faults;
}

/** The ways to miss the inline test of `place`, in the order in which its closure looks for them. */
export function faultsOf(program: Program, place: Place): Fault[] {
  const absent = missing(place, "value === undefined");
  switch (keywordOf(place.node)?.type) {
    case "string":
      return [absent, ...stringFaults(program, place as Place<KeywordNode>)];
    case "number":
      return [absent, ...numberFaults(place as Place<KeywordNode>)];
    case "boolean":
      return [absent, wrongType(place, 'typeof value !== "boolean"'), missing(place, "!value")];
    case "any":
    case "unknown":
      return [absent];
  }
  return [absent, wrongType(place, "true")];
}
