import { mountSvelte } from "../../../forms/pages/mountSvelte.js";
import SvelteNote from "./SvelteNote.svelte";

globalThis.start = (container, props, hydrates) => mountSvelte(container, SvelteNote, props, hydrates);
