import { currentBoundsAt, inspect, Run, type Place } from "@reliant/core/checks";
import { isScoped, type Node } from "@reliant/core/tree";
import { constraintsOf, describe, firstAlike, type Description } from "../schema/describe";
import { nodeWithDefault, type FieldVariants } from "../schema/variants";
import { withoutWaiting } from "./dependencies";
import type { FieldNode } from "./fieldNode";
import type { FieldTree } from "./fieldTree";
import { InputReader } from "./inputReader";

// The check of a blank field stops early, so it may not read all that its bounds and its `required` depend on.
// These functions read the rest with the field's own tracker, so that a change there renews the field's snapshot.

/** A field's kind, options and constraints. A bound from the clock or from another field is given as it stands now. */
export function describeField(tree: FieldTree, variants: FieldVariants, field: FieldNode | undefined): Description {
  const description = describe(variants, field);
  const { movingBounds } = description;
  if (!movingBounds || !field?.tracker) return description;
  const run = field.tracker.newRun();
  run.frame = field.place && new InputReader(tree, field.tracker).frameOf(field.parent);
  const bounded = { ...movingBounds.node, ...currentBoundsAt(movingBounds)(run) } as Node;
  return { ...description, constraints: constraintsOf(bounded) };
}

/** Whether each type without conditions refuses a blank. */
const alwaysRequired = new WeakMap<Place, boolean>();

/** Whether a blank would be refused. The field's own check is asked, so the two cannot disagree. */
export function isRequired(tree: FieldTree, field: FieldNode): boolean {
  const { parent, tracker, variants } = field;
  // Until a union's member is picked, its common fields have no place of their own.
  const place = field.place ?? variants.declared.find(({ node }) => !isScoped(node));
  if (!place || !tracker || !field.active || parent?.absent) return false;
  field.required ??= alwaysRequired.get(firstAlike(place));
  if (field.required === undefined) {
    // An async check cannot answer in time, so its field counts as required.
    const run = new Run(Object.create(tracker, { wait: { value: withoutWaiting } }));
    // A default fills what is missing, but not a required control that was cleared.
    const blank = !nodeWithDefault(variants) || variants.opens ? undefined : "";
    const frame = new InputReader(tree, tracker).frameOf(parent, isScoped(place.node));
    field.required = inspect(place, blank, run, frame, field.step, false).run.failures > 0;
    if (!isScoped(place.node)) alwaysRequired.set(firstAlike(place), field.required);
  }
  return field.required;
}
