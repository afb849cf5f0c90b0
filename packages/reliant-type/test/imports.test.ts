import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const packages = fileURLToPath(new URL("../..", import.meta.url));

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName }) => [".ts", ".tsx", "/index.ts"].map((ending) => join(dirname(file), fileName + ending)))
    .filter(existsSync);
}

/** The files that can be reached from themselves. */
function filesInCircles(graph) {
  return [...graph.keys()].filter((file) => {
    const reached = new Set(graph.get(file));
    for (const other of reached) for (const next of graph.get(other) ?? []) reached.add(next);
    return reached.has(file);
  });
}

// ESLint's rule against cycles passes over imports of types.
test.each(readdirSync(packages).filter((name) => existsSync(join(packages, name, "src"))))(
  "no files of %s import each other in a circle, not even through types",
  (name) => {
    const folder = join(packages, name, "src");
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => /\.tsx?$/.test(file));
    const graph = new Map(files.map((file) => [join(folder, file), importsOf(join(folder, file))]));
    expect([...graph.values()].flat()).not.toEqual([]);
    expect(filesInCircles(graph)).toEqual([]);
  },
);
