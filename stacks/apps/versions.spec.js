import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";

const manifest = (folder) => JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), "utf8"));

for (const example of ["next", "nuxt", "sveltekit"]) {
  test(`examples/${example} asks for the versions that it is tested with`, () => {
    const { dependencies, devDependencies } = manifest(`../../examples/${example}`);
    expect(manifest("..").devDependencies).toMatchObject({ ...dependencies, ...devDependencies });
  });
}
