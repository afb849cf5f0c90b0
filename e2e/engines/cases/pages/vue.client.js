// This build of Vue compiles templates.
import { createApp, createSSRApp } from "vue/dist/vue.esm-bundler.js";
import { prepare } from "./browser.js";
import { vueCase } from "./vueCase.js";

globalThis.start = async (container, { name }, hydrates) => {
  if (hydrates) createSSRApp(vueCase(name)).mount(container);
  else createApp(vueCase(name)).mount(await prepare(container, name));
};
