import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { vueCase } from "./vueCase.js";

export const render = ({ name }) => renderToString(createSSRApp(vueCase(name)));
