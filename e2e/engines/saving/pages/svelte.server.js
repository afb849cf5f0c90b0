import * as svelte from "svelte/server";
import SvelteNote from "./SvelteNote.svelte";

export const render = (props) => svelte.render(SvelteNote, { props }).body;
