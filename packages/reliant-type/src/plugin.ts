import { esbuild, next, rollup, vite, webpack } from "@reliant/plugin";

export type { PluginOptions } from "@reliant/plugin";
export { esbuild, next, rollup, vite, webpack };

/**
 * The build plugin. It finds mistakes in schemas at build time, and bundles only the parts that they need.
 * @example export default defineConfig({ plugins: [reliant.vite()] });
 */
export default { vite, esbuild, rollup, webpack, next };
