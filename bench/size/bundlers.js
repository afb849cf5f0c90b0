import { bundleEntry, bundleEntryWithPlugin } from "./bundle.js";
import { sizeWithNext } from "./next.js";
import { sizeWithVite } from "./vite.js";

/** `sizeOf(name, withPlugin)` gives the gzipped bytes of a file of entries/. Without `only`, a bundler takes them all. */
export const bundlers = {
  esbuild: {
    title: "esbuild",
    sizeOf: async (name, withPlugin) => (withPlugin ? await bundleEntryWithPlugin(name) : bundleEntry(name)).gzipped,
  },
  vite: { title: "Vite", sizeOf: sizeWithVite },
  next: {
    title: "Next.js",
    sizeOf: sizeWithNext,
    only: ["react", "hookForm", "formisch", "order", "hookFormOrder", "app"],
  },
};
