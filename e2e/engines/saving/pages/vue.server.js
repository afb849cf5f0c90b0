import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import VueNote from "./VueNote.vue";

export const render = (props) => renderToString(createSSRApp(VueNote, props));
