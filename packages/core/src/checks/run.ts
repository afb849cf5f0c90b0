import type { TextOrigin } from "../convert/convertText";
import type { Issue, Locale, Translate } from "../messages/issues";
import { MAX_DEPTH } from "../tree/nodes";
import type { Bag, Key } from "../values/objects";
import type { Place } from "./place";
import type { Visit } from "./recursion";

/** The options of one parse. */
export interface ParseOptions {
  /** Values that conditions and rules may read besides the input. */
  readonly context?: object;
  /** One of `reliant-type/locales`, or a language tag for conversion alone. */
  readonly locale?: Locale | string;
  /** The zone of a time without an offset, and of a day in a bound or a condition: UTC unless set. */
  readonly timeZone?: string;
  /** Words each issue, also that of a rule. Where it gives `undefined`, the issue keeps its message. */
  readonly translate?: Translate;
  /** Stop at the first issue. */
  readonly abortEarly?: boolean;
  /** Reaches rules, and makes an async parse reject. */
  readonly signal?: AbortSignal;
}

/** What `Environment.wait` gives while a promise is unsettled. */
export const PENDING = Symbol.for("reliant.pending");

/** What the function of a computed field came to. It is `"blocked"` if it read a field that is invalid. */
export type ComputedResult =
  | { readonly status: "done"; readonly value: unknown }
  | { readonly status: "threw"; readonly cause: unknown }
  | { readonly status: "blocked" };

/** What a run and all its side runs share. */
export interface Environment extends ParseOptions {
  readonly origin?: TextOrigin;
  /** The language for conversion when neither the call nor the schema names one. */
  readonly defaultLocale?: string;
  /**
   * Lets checks, which never await, use async transforms and foreign schemas. It gives what `start` gives, or
   * `PENDING` for a promise; its owner checks again when that has settled, and then gives the settled value.
   */
  readonly wait?: (place: Place, path: readonly Key[], start: () => unknown, value: unknown) => unknown;
  /** Stands in for `runComputation`, so that a form can keep each field's result. It must refuse a circle itself. */
  readonly computed?: (place: Place, run: Run, key?: Key) => ComputedResult;
}

/**
 * Checks the value found under `key`, and gives its output. After a failure it gives the value as far as it got,
 * which is what conditions see.
 */
export type Check = (value: unknown, run: Run, key?: Key) => unknown;

/** An object or array of the input that is being checked. Conditions and rules look outward through these. */
export class Frame {
  /** An object's is here while it is being filled in. */
  output: unknown = undefined;
  sights: Map<Key, Sight> | undefined = undefined;
  /** The defaults that were made for its fields, so that whoever looks sideways sees what the output gets. */
  defaults: Map<Key | undefined, unknown> | undefined = undefined;
  /** While a visit to one of its fields is being noted, the names whose lookup gets this far. */
  namesAsked: Set<Key> | undefined = undefined;

  constructor(
    readonly up: Frame | undefined,
    readonly key: Key | undefined,
    readonly place: Place,
    readonly input: Bag,
  ) {}
}

/** The path of the value under `key` in `frame`. */
export function pathOf(frame: Frame | undefined, key?: Key): Key[] {
  const path = key === undefined ? [] : [key];
  for (; frame?.key !== undefined; frame = frame.up) path.push(frame.key);
  return path.reverse();
}

/** A valid value whose rules are still to run. */
export interface Job {
  readonly place: Place;
  readonly value: unknown;
  readonly frame: Frame | undefined;
  readonly key: Key | undefined;
}

/** What one field is under the current input, found without checking what is inside it. */
export interface Sight {
  /** Where the field's conditions and alternatives led. */
  place: Place | undefined;
  /** The output. For an object or array that is `inner` itself, unless it is absent or transformed. */
  value: unknown;
  inner?: Frame;
  inactive?: boolean;
  /** A form left this optional object or array wholly blank. */
  absent?: boolean;
  readonly run: Run;
  /** The same field checked in full, once somebody needed that. */
  whole?: Sight;
  /** While the field is being checked, how many functions of computed fields were running when that began. */
  openedAt?: number;
}

/** The state of one pass over a value. */
export class Run {
  issues: Issue[] = [];
  /** Counts failures also when they make no issue. */
  failures = 0;
  stopped = false;
  /** The input is too deep, so trying another member of a union would only go down again. */
  hopeless = false;
  /** The path of the object or array being checked. Checks add their own key only when they report. */
  path: Key[] = [];
  frame: Frame | undefined = undefined;
  jobs: Job[] | undefined = undefined;
  /** Only the verdict matters: make no issues, and stop at the first failure. */
  muted = false;
  /** Nobody wants the output. */
  dry = false;
  /** Bounds from other fields, and equality with them, are left aside. */
  alone = false;
  /** Set for a shallow run, which opens an object or array without checking inside, and notes here what it met. */
  sight: Sight | undefined = undefined;
  /** This is a look sideways, whose issues and rules nobody wants. */
  aside = false;
  /** What recursive schemas made of objects in trials and on the side. */
  visits: Map<unknown, Visit[]> | undefined = undefined;
  /** Counts the remembered visits that stood in for a check with rules, which are therefore not among the jobs. */
  skippedRules = 0;
  /** The first computed field that got no value because it read an invalid one. */
  uncomputed: Job | undefined = undefined;

  constructor(
    readonly env: Environment,
    readonly maxErrors = Infinity,
    readonly maxDepth = MAX_DEPTH,
  ) {}
}
