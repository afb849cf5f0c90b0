import { createApp, createSSRApp } from "vue";
import "./starRating.js";
import VueForm from "./VueForm.vue";

globalThis.start = (container, props, hydrates) => {
  const app = (hydrates ? createSSRApp : createApp)(VueForm, props);
  app.mount(container);
  globalThis.probe.stop = () => app.unmount();
};
