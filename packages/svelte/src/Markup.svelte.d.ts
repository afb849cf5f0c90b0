import type { Component } from "svelte";

declare const Markup: Component<{ setup: () => () => readonly object[] }>;
export default Markup;
