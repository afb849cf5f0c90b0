import { basename } from "node:path";
import { transform } from "esbuild";
import { guardWarnings } from "./guardWarnings.js";

/** Compiles each source file to JavaScript, with the property names in `shortNames` replaced. */
export function compileSources(shortNames) {
  const options = {
    loader: "ts",
    target: "es2022",
    // As tsconfig.base.json has them, the first by its older target.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
    mangleProps: new RegExp(`^(${[...shortNames.keys()].join("|")})$`),
    mangleCache: Object.fromEntries(shortNames),
    sourcemap: "external",
  };
  return {
    name: "compile-sources",
    transform: {
      filter: { id: /\.ts$/ },
      async handler(source, file) {
        const { code, map } = await transform(source, { ...options, sourcefile: file });
        return { code: basename(file) === "warnings.ts" ? guardWarnings(code, file) : code, map, moduleType: "js" };
      },
    },
  };
}
