import { mountSvelte } from "../../../forms/pages/mountSvelte.js";
import SvelteTrip from "./SvelteTrip.svelte";

globalThis.start = (container, props, hydrates) => mountSvelte(container, SvelteTrip, props, hydrates);
