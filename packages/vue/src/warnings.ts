import type { VNode } from "vue";
import { modelsOf, valueModels } from "./vnodes";

/** The call that would bind a component. */
function fixFor(name: string, models: readonly string[]): string {
  const model = valueModels.find((usual) => models.includes(usual)) ?? models[0];
  return model === "modelValue" ? `control("${name}")` : `control("${name}", { model: "${model}" })`;
}

/** Warns if `control` has given a component a `v-model` that it does not have. */
export function warnOfOtherModel(name: string, vnode: VNode): void {
  const models = modelsOf(vnode);
  const isGiven = (model: string): boolean => model in vnode.props! && `onUpdate:${model}` in vnode.props!;
  if (!models.length || models.some(isGiven)) return;
  console.warn(
    `What is entered for "${name}" does not reach the form, since its component has another v-model. ` +
      `Bind it with ${fixFor(name, models)}.`,
  );
}

/** Warns if `register` is on a component with `v-model:value` or `v-model:checked`. */
export function warnOfRegisteredModel(name: string, vnode: VNode): void {
  const models = modelsOf(vnode);
  if (models.includes("modelValue") || !models.some((model) => valueModels.includes(model))) return;
  console.warn(
    `register("${name}") is on a component that keeps its own value. Use ${fixFor(name, models)} in its place.`,
  );
}
