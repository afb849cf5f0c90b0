export { esbuild, next, rollup, vite, webpack } from "./bundlers";
export { loader } from "./loader";
export type { PluginOptions } from "./options";
