import * as svelte from "svelte/server";
import SvelteForm from "./SvelteForm.svelte";

export { replyTo } from "./reply.js";
export const render = (props) => svelte.render(SvelteForm, { props }).body;
