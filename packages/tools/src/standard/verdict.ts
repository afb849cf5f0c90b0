import type { Issue } from "@reliant/core";
import {
  consult,
  failSilently,
  outcomesOf,
  Place,
  placesUnder,
  reporter,
  Run,
  type Adapter,
  type Check,
  type Environment,
} from "@reliant/core/checks";
import type { Node } from "@reliant/core/tree";
import type { StandardResult } from "@reliant/core/types";
import type { Key } from "@reliant/core/values";
import { isSecretKey } from "@reliant/core/tree";
import { copy, isEqual, readPath } from "@reliant/core/values";
import { isConversionIssue } from "./conversion";
import type { Converting, LibraryIssue, LibrarySchema } from "./library";

/** The top of an outline. Its functions are read from the node on each call, so a form can follow a newer schema. */
type JudgedNode = Node & {
  readonly validate: LibrarySchema["validate"];
  readonly convert: Adapter;
};

/** One issue of the library, and the value that it is about. */
interface Finding {
  readonly keys: Key[];
  readonly message: string;
  readonly received: unknown;
  readonly doubt: Issue | undefined;
}

function findingOf({ message, path = [], doubt }: LibraryIssue, input: unknown): Finding {
  const keys = Array.from(path, (step) => {
    const name = typeof step === "object" ? step.key : step;
    return typeof name === "number" ? name : String(name);
  });
  return { keys, message, received: readPath(input, keys), doubt };
}

/** ArkType and Valibot quote the value in their messages. */
function withoutQuote(message: string, secret: unknown): string {
  if (typeof secret !== "string" || !secret) return message;
  return [JSON.stringify(secret), `"${secret}"`].reduce((text, quote) => text.split(quote).join('"…"'), message);
}

/** Reports a finding at its field's place, where its label, its messages and its secrecy are. */
function report(top: Place, { keys, message, received, doubt }: Finding, run: Run, key: Key | undefined): void {
  let places = [top];
  let isSecret = keys.some(isSecretKey);
  for (const step of keys) {
    isSecret ||= places.some(({ settings }) => settings.secret);
    places = placesUnder(places, step);
  }
  isSecret ||= places.flatMap(outcomesOf).some(({ settings }) => settings.secret);
  const depth = run.path.length;
  run.path.push(...(key === undefined ? keys : [key, ...keys]));
  // An undeclared key must not borrow the label of the whole.
  const place = places[0] ?? (Object.create(top, { label: {}, messages: {} }) as Place);
  const code = received === undefined || received === "" ? "required" : "custom";
  reporter(place, doubt?.code ?? code, doubt && { measure: doubt.measure })(
    isSecret ? undefined : received,
    run,
    undefined,
    isSecret ? withoutQuote(message, received) : message,
  );
  run.path.length = depth;
}

/** Converts a whole value on the side. The outline's own issues are dropped, but for those of conversion itself. */
function converted(convert: Check, value: unknown, run: Run, key: Key | undefined): { input: unknown; side: Run } {
  const side = new Run(run.env, Infinity, run.maxDepth);
  side.frame = run.frame;
  side.path = [...run.path];
  const input = convert(value, side, key);
  side.issues = side.issues.filter(isConversionIssue);
  return { input, side };
}

function passOn(issue: Issue, run: Run): void {
  failSilently(run);
  if (!run.stopped && run.issues.push(issue) >= run.maxErrors) run.stopped = true;
}

/** What the library may have converted in the middle of its parse, with the settings of `top`. */
function convertingAt({ settings }: Place): (run: Run) => Converting {
  const places = new WeakMap<Node, Place>();
  return ({ env, maxDepth }) => ({
    inForm: !!settings.form,
    convert(node, value) {
      const place = places.get(node) ?? places.set(node, new Place(node, settings)).get(node)!;
      const side = new Run(env, Infinity, maxDepth);
      return { input: place.check(value, side), doubts: side.issues.filter(isConversionIssue) };
    },
  });
}

function verdictCheck(place: Place, check: Check): Check {
  const node = place.node as JudgedNode;
  const convert = node.convert(place, check);
  const convertingIn = place.settings.loose ? convertingAt(place) : undefined;
  /** For each form. While an async schema is at work, what it said of unchanged fields stays, or it would flicker. */
  const lastFindings = new WeakMap<Environment, Finding[]>();

  return (value, run, key) => {
    const { sight } = run;
    const opened = sight && convert(value, run, key);
    const whole = place.settings.loose ? converted(convert, value, run, key) : undefined;
    const doubts = whole?.side.issues ?? [];
    // In a form each field has reported these for itself, and the value may hold stand-ins for the form's objects.
    if (!sight) for (const issue of doubts) passOn(issue, run);
    if (whole?.side.hopeless) return opened ?? value;
    const given = whole ? whole.input : value;
    const input = sight ? copy(given) : given;

    let findings: Finding[] | undefined;
    const output = consult(
      place,
      input,
      run,
      key,
      () => node.validate(input, convertingIn?.(run)),
      (result: StandardResult<unknown>) => {
        const issues = result.issues && (result.issues.length ? result.issues : [{ message: "" }]);
        findings = Array.from(issues ?? [], (issue) => findingOf(issue, input));
        return result.issues ? input : result.value;
      },
    );
    findings ??= lastFindings.get(run.env)?.filter(({ keys, received }) => isEqual(readPath(input, keys), received));
    if (sight && findings) lastFindings.set(run.env, findings);

    const depth = run.path.length + +(key !== undefined);
    for (const finding of findings ?? []) {
      if (!doubts.some(({ path }) => isEqual(path.slice(depth), finding.keys))) report(place, finding, run, key);
    }
    return sight?.inner && !sight.absent ? opened : output;
  };
}

/**
 * The tree of a schema that converts as `outline` does, and then leaves all to `validate`. It is a transform because
 * that is what it is to every other reader of the tree: known fields go in, and what comes out is not known.
 */
export function judgedBy({ outline, validate }: LibrarySchema): Node {
  const inner: JudgedNode = {
    ...outline,
    validate,
    convert: outline.adapt as Adapter,
    adapt: verdictCheck,
  };
  return { kind: "transform", inner, transform: (output) => output, label: outline.label };
}
