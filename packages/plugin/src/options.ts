import { SchemaError } from "@reliant/core";
import { refuseUnknown } from "@reliant/core/values";
import { partNames, type PartName } from "./partsOf";

/** The options of `reliant-type/plugin`. */
export interface PluginOptions {
  /** Prints which parts each schema brought into the bundle, and why. */
  readonly report?: boolean;
  /** Parts to bundle although the plugin has seen no use of them. */
  readonly include?: readonly PartName[];
}

/** Gives `options` back, unless they hold a mistake. */
export function checked(options: PluginOptions = {}): PluginOptions {
  refuseUnknown(options, ["report", "include"]);
  const { include = [] } = options;
  if (!Array.isArray(include)) throw new SchemaError('The option "include" is a list of parts, such as ["rules"]');
  refuseUnknown(Object.fromEntries(include.map((name) => [name, true])), partNames, "a part");
  return options;
}
