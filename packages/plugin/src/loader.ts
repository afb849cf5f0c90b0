import type { PluginOptions } from "./options";
import { transform } from "./transform";

/** What the loader uses of the `this` that webpack and Turbopack give it. */
export interface LoaderContext {
  readonly resource: string;
  readonly getOptions: () => PluginOptions;
  readonly callback: (error: null, code: string, map?: object) => void;
}

/** The plugin as a loader of webpack's, which is all that Turbopack takes. */
export function loader(this: LoaderContext, code: string, map?: object): void {
  const changed = transform(code, this.resource, this.getOptions());
  this.callback(null, changed?.code ?? code, changed?.map ? { ...changed.map } : map);
}
