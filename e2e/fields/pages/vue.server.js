import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { formNamed } from "./site.js";
import { vueForm } from "./VueForm.js";

export * from "./site.js";
export const render = ({ name, reply }) => renderToString(createSSRApp(vueForm({ ...formNamed(name), reply })));
