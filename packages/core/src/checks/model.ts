import type { TextOrigin } from "../convert/convertText";
import type { FieldMessages, Issue, IssueDetails, Locale } from "../messages/issues";
import { MAX_DEPTH, type Node } from "../tree/nodes";
import { isSecretKey, withSecretCopies } from "../tree/secrets";
import { rowOf } from "../tree/uniqueRows";
import { childrenOf, opens } from "../tree/walk";
import type { Bag, Key } from "../values/objects";
import type { ParseOptions } from "./parseOptions";

// A place has a check, a check takes a run, and a run knows the places that it is inside. Since these are defined in
// terms of each other, they share a file.

/** The options in force at a place. */
export interface Settings {
  /** Makes a place's check, the first time that a value gets there. */
  readonly compile: (place: Place) => Check;
  readonly unknownKeys?: "refuse" | "keep" | "drop";
  readonly loose?: boolean;
  readonly locale?: Locale | string;
  /** The only outside names that may be read, where a schema lists them. */
  readonly context?: readonly string[];
  /** Wraps every check in a form's leniency. Its presence also makes inactive fields ignore their values. */
  readonly form?: Adapter;
  readonly secret?: boolean;
  /** Keys from the input lie on the way here, and any of them may name a secret. */
  readonly keyed?: boolean;
  /** The places that lazy nodes resolved to, so that recursion comes back to a place instead of making more. */
  readonly resolved: WeakMap<Node, Place[]>;
}

function settingsFor(node: Node, outer: Settings, key?: string): Settings {
  const secret = node.secret || (key !== undefined && isSecretKey(key));
  if (!node.options && !secret && node.kind !== "record") return outer;
  const {
    strict,
    allowUnknown,
    loose = outer.loose,
    locale = outer.locale,
    context = outer.context,
  } = node.options ?? {};
  const ownPolicy =
    strict || allowUnknown === false ? "refuse" : allowUnknown ? "keep" : strict === false ? "drop" : undefined;
  return {
    compile: outer.compile,
    resolved: outer.resolved,
    form: outer.form,
    unknownKeys: ownPolicy ?? outer.unknownKeys,
    loose: loose || !!outer.form,
    locale,
    context,
    secret: secret || outer.secret,
    keyed: node.kind === "record" || outer.keyed,
  };
}

/** A conditional or lazy field hands its `optional` and `nullable` down, so it is resolved even when its value is missing. */
function withPresence(node: Node, { kind, optional, nullable }: Node): Node {
  if (optional) node = { ...node, optional };
  return nullable && (kind === "lazy" || node.kind !== "constant") ? { ...node, nullable } : node;
}

function compileAndCheck(this: Place, value: unknown, run: Run, key?: Key): unknown {
  return (this.check = this.settings.compile(this))(value, run, key);
}

/** A node where it stands in one schema: with its parent, the options that reach it, and its check. */
export class Place<Kind extends Node = Node> {
  readonly settings: Settings;
  readonly label: string | undefined;
  readonly messages: FieldMessages | undefined;
  /** The message of the type string that this is, or is a part of. */
  readonly message: string | undefined;
  /** Call it as a method: until first use it is a stand-in that needs `this`. */
  check: Check = compileAndCheck;
  /** The default message that was made here last, which is nearly always the next one too. */
  lastMessage: { details: IssueDetails; locale: Locale | undefined; text: string } | undefined = undefined;
  private below: Place[] | undefined = undefined;
  private byKey: Map<string, Place> | undefined = undefined;

  constructor(
    readonly node: Kind,
    outer: Settings,
    readonly parent?: Place,
    readonly key?: string,
  ) {
    this.settings = settingsFor(node, outer, key);
    const { sameField } = this;
    this.label = sameField?.label ?? node.label;
    this.messages = sameField?.messages ?? node.messages;
    this.message = parent?.message ?? node.message;
  }

  /** The place whose field this one is too: that of the condition, union or wrapper around it. */
  private get sameField(): Place | undefined {
    return this.parent && !opens(this.parent.node) ? this.parent : undefined;
  }

  get hint(): string | undefined {
    return this.sameField?.hint ?? this.node.hint;
  }

  /** The titles of a choice's values, by the value as text. */
  get optionLabels(): Readonly<Record<string, string>> | undefined {
    return this.sameField?.optionLabels ?? this.node.optionLabels;
  }

  /** Whether the schema locks this field, or one around it. A computed field is locked. */
  get isReadOnly(): boolean {
    return !!this.node.readOnly || !!this.node.computed || !!this.parent?.isReadOnly;
  }

  get isComputed(): boolean {
    return !!this.node.computed;
  }

  /** The places directly below, in the order of `childrenOf`; for a lazy node, the one that it resolves to. */
  get children(): Place[] {
    const { node, settings } = this as Place;
    return (this.below ??=
      node.kind === "lazy"
        ? [this.resolve(withSecretCopies(node.resolve()))]
        : node.kind === "object"
          ? [...node.fields.keys()].map((key) => new Place(node.fields.get(key)!, settings, this, key))
          : (node.kind === "array" ? [rowOf(node)] : childrenOf(node)).map(
              (child) => new Place(node.kind === "when" ? withPresence(child, node) : child, settings, this),
            ));
  }

  /** The place of the field or row under `key`. */
  child(key: Key): Place | undefined {
    const { kind } = this.node;
    if (kind === "object")
      return (this.byKey ??= new Map(this.children.map((field) => [field.key!, field]))).get(`${key}`);
    if (kind === "record") return this.children[0];
    if (!opens(this.node) || !/^(0|[1-9]\d*)$/.test(key as string)) return undefined;
    return this.children[kind === "array" ? 0 : +key];
  }

  private resolve(target: Node): Place {
    const fresh = new Place(withPresence(target, this.node), this.settings, this);
    const known = this.settings.resolved.get(target) ?? [];
    const same = known.find(
      (place) =>
        place.node.optional === fresh.node.optional &&
        place.node.nullable === fresh.node.nullable &&
        place.label === fresh.label &&
        place.hint === fresh.hint &&
        place.optionLabels === fresh.optionLabels &&
        place.isReadOnly === fresh.isReadOnly &&
        place.messages === fresh.messages &&
        place.message === fresh.message &&
        (Object.keys(fresh.settings) as (keyof Settings)[]).every(
          (name) => place.settings[name] === fresh.settings[name],
        ),
    );
    if (!same) this.settings.resolved.set(target, [...known, fresh]);
    return same ?? fresh;
  }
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

/** Wraps the check of a place. */
export type Adapter = (place: Place, check: Check) => Check;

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

/** What a recursive schema made of one object. */
export interface Visit {
  readonly place: Place;
  readonly manner: string;
  readonly output: unknown;
  readonly failed: boolean;
  readonly hasRules: boolean;
  /** The names that were looked up outside the object, and where they were found. */
  readonly outerNames: readonly (readonly [Key, Frame | undefined])[];
  readonly repeats: number;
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
