import type { Place } from "@reliant/core/checks";
import { opens } from "@reliant/core/tree";
import { readKey } from "@reliant/core/values";
import { joinDescription } from "../descriptions";
import { mapSubschemas, type Draft, type Keywords } from "./logic";

/** What a field tells a person. `hint` and `optionLabels` are our own keywords, until `withAnnotationsWritten`. */
export function annotationsOf({ node, label, hint, optionLabels, parent }: Place): Keywords {
  // A branch or a member is the same field as its parent, which has said its part.
  const said = parent && !opens(parent.node) ? parent : undefined;
  return {
    ...(label && !said?.label && { title: label }),
    ...(hint && !said?.hint && { hint }),
    ...(optionLabels && { optionLabels }),
    ...((node.readOnly || node.computed) && { readOnly: true }),
  };
}

/** A finished schema, in which a hint is part of the `description`, and a choice with titles is a `oneOf`. */
export function withAnnotationsWritten(schema: Draft): Draft {
  if (typeof schema === "boolean") return schema;
  const { hint, optionLabels, ...written } = mapSubschemas(schema, withAnnotationsWritten);
  if (hint) written.description = joinDescription(written.description as string | undefined, hint as string);
  if (!optionLabels || !written.enum) return written;
  const { enum: values, ...rest } = written;
  const titled = (value: unknown): Keywords => ({ const: value, title: readKey(optionLabels, `${value}`) });
  return { ...rest, oneOf: (values as unknown[]).map(titled) };
}
