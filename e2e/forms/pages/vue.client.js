import { mountVue } from "./mountVue.js";
import "./starRating.js";
import VueForm from "./VueForm.vue";

globalThis.start = (container, props, hydrates) => mountVue(container, VueForm, props, hydrates);
