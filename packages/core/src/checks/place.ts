import type { FieldMessages, IssueDetails, Locale } from "../messages/issues";
import type { Node } from "../tree/nodes";
import { referencesOf } from "../tree/references";
import { isSecretKey, withSecretCopies } from "../tree/secrets";
import { rowOf } from "../tree/uniqueRows";
import { anywhere, childrenOf } from "../tree/walk";
import type { Key } from "../values/objects";
import type { Check, Run } from "./run";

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
  readonly form?: (place: Place, check: Check) => Check;
  readonly secret?: boolean;
  /** Keys from the input lie on the way here, and any of them may name a secret. */
  readonly keyed?: boolean;
  /** The places that lazy nodes resolved to, so that recursion comes back to a place instead of making more. */
  readonly resolved: WeakMap<Node, Place[]>;
}

/** Whether a condition, a rule, a computed field or an `@` may stand at or below `node`. */
export const isScoped = anywhere(
  (node) =>
    !!(node.rules ?? node.computed) ||
    node.kind === "when" ||
    node.kind === "lazy" ||
    "uniqueBy" in node ||
    referencesOf(node).length > 0,
);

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

/** Whether `node` has fields or rows. */
export const opens = (node: Node): boolean => node.kind === "object" || node.kind === "tuple" || "item" in node;

/** Every place that a field can come down to, through conditions, wrappers and unions. */
export const outcomesOf = (place: Place): Place[] =>
  opens(place.node) || !place.children.length ? [place] : place.children.flatMap(outcomesOf);

/** Every place that may stand under `key`, in a field that is any of `places`. */
export const placesUnder = (places: Place[], key: Key): Place[] =>
  places.flatMap(outcomesOf).flatMap((place) => place.child(key) ?? []);
