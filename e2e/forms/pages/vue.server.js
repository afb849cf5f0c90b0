import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import VueForm from "./VueForm.vue";

export { replyTo } from "./reply.js";
export const render = (props) => renderToString(createSSRApp(VueForm, props));
