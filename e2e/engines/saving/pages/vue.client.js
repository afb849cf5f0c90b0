import { mountVue } from "../../../forms/pages/mountVue.js";
import VueNote from "./VueNote.vue";

globalThis.start = (container, props, hydrates) => mountVue(container, VueNote, props, hydrates);
