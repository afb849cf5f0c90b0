import { copyFileSync } from "node:fs";
import { basename } from "node:path";

const SOURCE = "packages/svelte/src/Markup.svelte";

/** A Svelte component is published as it is written, since only the application's own Svelte can compile it. */
export const keepSvelteImports = {
  name: "keep-svelte-imports",
  resolveId: { filter: { id: /\.svelte$/ }, handler: (id) => ({ id, external: "absolute" }) },
};

/** Puts the component beside each built file that imports it. */
export function copySvelteComponent(root) {
  for (const folder of ["dist", "dist/modules/svelte"])
    copyFileSync(root + SOURCE, `${root}${folder}/${basename(SOURCE)}`);
}
