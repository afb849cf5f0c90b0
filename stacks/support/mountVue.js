import { useReliantForm } from "reliant-type/vue";
import { createApp } from "vue";
import { container, name, props } from "./address.js";

/** A form that tests can reach, as the global `form`. */
export function useTestedForm(schema, options) {
  globalThis.form = useReliantForm(schema, options);
  return globalThis.form;
}

export function mount(components, ...plugin) {
  const app = createApp(components[name], props);
  if (plugin.length) app.use(...plugin);
  app.mount(container);
}
