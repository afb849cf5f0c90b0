import { mountSvelte } from "./mountSvelte.js";
import "./starRating.js";
import SvelteForm from "./SvelteForm.svelte";

globalThis.start = (container, props, hydrates) => mountSvelte(container, SvelteForm, props, hydrates);
