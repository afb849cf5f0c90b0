import { mountSvelte } from "../../../forms/pages/mountSvelte.js";
import { prepare } from "./browser.js";
import SvelteCase from "./SvelteCase.svelte";

globalThis.start = async (container, { name }, hydrates) =>
  mountSvelte(hydrates ? container : await prepare(container, name), SvelteCase, { name }, hydrates);
