import { tagOfLocale } from "../convert/locales";
import { english } from "../messages/english";
import { refuseUnknown, SchemaError } from "../messages/errors";
import type { FieldMessages } from "../messages/issues";
import { updateAt } from "../tree/annotate";
import type { Node, NodeOptions } from "../tree/nodes";
import { isObject } from "../values/objects";

/** The options of a schema. They reach nested objects; a nested schema keeps those that it set itself. */
export interface SchemaOptions extends NodeOptions {
  /** Names for people, by path. `*` is any row. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Help that a form shows beside a control, by path. */
  readonly hints?: Readonly<Record<string, string>>;
  /** Messages of your own, by path. */
  readonly messages?: Readonly<Record<string, FieldMessages>>;
  /** Paths whose values must not appear in issues or replies. */
  readonly secrets?: readonly string[];
}

const switches = ["strict", "allowUnknown", "loose", "abortEarly"];
const limits = ["maxErrors", "maxDepth"];

function checkContextNames(names: unknown): void {
  if (names === undefined || (Array.isArray(names) && names.every((name) => typeof name === "string"))) return;
  throw new SchemaError(
    'The option "context" of a schema lists names, such as ["isAdmin"]; a parse or a form takes their values',
  );
}

/** A copy of `node` with these options. Those given by path move onto their fields, and so follow them anywhere. */
export function withOptions(node: Node, { labels, hints, messages, secrets, ...options }: SchemaOptions): Node {
  refuseUnknown(options, [...switches, ...limits, "locale", "context", "labels", "hints", "messages", "secrets"]);
  for (const [name, value] of Object.entries(options)) {
    if (name === "locale") tagOfLocale(options.locale);
    else if (name === "context") checkContextNames(value);
    else if (
      value !== undefined &&
      (switches.includes(name) ? typeof value !== "boolean" : !((value as number) >= 1))
    ) {
      throw new SchemaError(`The option "${name}" must be ${switches.includes(name) ? "true or false" : "1 or more"}`);
    }
  }
  for (const [path, label] of Object.entries(labels ?? {}))
    node = updateAt(node, path, (field) => ({ ...field, label }));
  for (const [path, hint] of Object.entries(hints ?? {})) node = updateAt(node, path, (field) => ({ ...field, hint }));
  for (const [path, own] of Object.entries(messages ?? {})) {
    if (isObject(own))
      refuseUnknown(
        own,
        Object.keys(english).filter((key) => !key.includes(".")),
        "an issue code",
      );
    node = updateAt(node, path, (field) => ({ ...field, messages: own }));
  }
  for (const path of secrets ?? []) node = updateAt(node, path, (field) => ({ ...field, secret: true }));
  return { ...node, options: { ...node.options, ...options } };
}
