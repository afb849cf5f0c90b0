import * as svelte from "svelte/server";
import SvelteCase from "./SvelteCase.svelte";

export const render = (props) => svelte.render(SvelteCase, { props }).body;
