import { hydrate, mount } from "svelte";
import { start } from "./browser.js";
import SvelteForm from "./SvelteForm.svelte";

start((target, props, hydrates) => (hydrates ? hydrate : mount)(SvelteForm, { target, props }));
