import { createApp, createSSRApp } from "vue";
import { start } from "./browser.js";
import { vueForm } from "./VueForm.js";

start((container, setup, hydrates) => (hydrates ? createSSRApp : createApp)(vueForm(setup)).mount(container));
