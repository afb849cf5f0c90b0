import { mountVue } from "../../../forms/pages/mountVue.js";
import VueTrip from "./VueTrip.vue";
import VueValues from "./VueValues.vue";

globalThis.start = (container, props) =>
  props.name === "values" ? mountVue(container, VueValues) : mountVue(container, VueTrip, props);
