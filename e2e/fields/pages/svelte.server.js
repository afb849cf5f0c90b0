import * as svelte from "svelte/server";
import { formNamed } from "./site.js";
import SvelteForm from "./SvelteForm.svelte";

export * from "./site.js";
export const render = ({ name, reply }) => svelte.render(SvelteForm, { props: { ...formNamed(name), reply } }).body;
