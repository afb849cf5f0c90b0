import { extname, join } from "node:path";
import { createUnplugin } from "unplugin";
import { packageFolder, RUNTIME } from "./library";
import { checked, type PluginOptions } from "./options";
import { METHOD_CALL } from "./partsOf";
import { SCRIPT_FILE, transform } from "./transform";

// The types here name no bundler's own, since an application has installed only one of them.

const NAME = "reliant-type";
const loaderFile = join(packageFolder, "dist/pluginLoader.cjs");

const unplugin = createUnplugin<PluginOptions, false>((options) => {
  let loaders: Record<string, string> | undefined;
  let viteCache: string | undefined;
  return {
    name: NAME,
    // Before any other, so that a mistake is found where it is written.
    enforce: "pre",
    transform: {
      filter: { id: /\.([cm]?[jt]s|[jt]sx|vue|svelte)(\?|$)/ },
      handler: (code, id) =>
        // Vite's dev server bundles the dependencies beforehand, with all parts, and then serves them from its cache.
        viteCache && id.startsWith(viteCache) ? undefined : transform(code, id, options),
    },
    vite: {
      // Else the dev server would meet this import late, and reload the page.
      config: () => ({ optimizeDeps: { include: [RUNTIME] } }),
      configResolved: ({ cacheDir }) => void (viteCache = `${cacheDir}/`),
    },
    esbuild: {
      onLoadFilter: /\.([cm]?[jt]s|[jt]sx)$/,
      config: ({ loader }) => void (loaders = loader),
      loader: (_, id) => (loaders?.[extname(id)] ?? extname(id).replace(/^\.[cm]?/, "")) as "js",
    },
  };
});

/**
 * The plugin for Vite.
 * @example export default defineConfig({ plugins: [reliant.vite()] });
 */
export const vite = (options?: PluginOptions): { name: string } => unplugin.vite(checked(options));

/** The plugin for Rollup and Rolldown. Put it before those that compile TypeScript or JSX. */
export const rollup = (options?: PluginOptions): { name: string } => unplugin.rollup(checked(options));

/** The plugin for esbuild. */
export const esbuild = (options?: PluginOptions): { name: string; setup(build: unknown): void } =>
  unplugin.esbuild(checked(options));

interface WebpackConfig {
  module: { rules: unknown[] };
}

// Our own loader, because that of unplugin drops the source map when no loader has come before it.
function addLoader<Config extends WebpackConfig>(config: Config, options: PluginOptions): Config {
  config.module.rules.push({ test: SCRIPT_FILE, enforce: "pre", use: [{ loader: loaderFile, options }] });
  return config;
}

/** The plugin for webpack. */
export function webpack(options?: PluginOptions): { apply(compiler: unknown): void } {
  const own = checked(options);
  return { apply: (compiler) => void addLoader((compiler as { options: WebpackConfig }).options, own) };
}

interface NextConfig {
  readonly turbopack?: { readonly rules?: Record<string, unknown> };
  readonly webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

/**
 * Adds the plugin to the settings of Next.js 16 or later, for Turbopack and for webpack.
 * @example export default reliant.next({ reactStrictMode: true });
 */
export function next<Config extends object>(config: Config = {} as Config, options?: PluginOptions): Config {
  const own = checked(options);
  const { turbopack, webpack: changeWebpack } = config as NextConfig;
  // Turbopack starts a process for loaders, so only the files that may change go there.
  const mayChange = [
    { path: /dist[\\/]modules[\\/]/ },
    { content: /reliant[-.]t/ },
    { all: [{ not: "foreign" }, { content: new RegExp(METHOD_CALL) }] },
  ];
  const rule = { condition: { any: mayChange }, loaders: [{ loader: loaderFile, options: own }] };
  const glob = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";
  const earlier = turbopack?.rules?.[glob];
  return {
    ...config,
    turbopack: { ...turbopack, rules: { ...turbopack?.rules, [glob]: earlier ? [rule, earlier].flat() : rule } },
    webpack: (given: WebpackConfig, context: unknown) => addLoader(changeWebpack?.(given, context) ?? given, own),
  };
}
