import { createApp, createSSRApp } from "vue";
import { probe } from "./forms.js";

/** Renders or hydrates a component. */
export function mountVue(container, component, props, hydrates) {
  const app = (hydrates ? createSSRApp : createApp)(component, props);
  app.mount(container);
  probe.stop = () => app.unmount();
}
