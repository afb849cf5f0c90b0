// Where the bytes of one of our esbuild bundles come from: node bench/size/sources.js react
// With PLUGIN=1, it is made with the build plugin.
// A part's gzipped bytes are what the bundle loses without it. Parts repeat each other, so they add up to less than it.
import { dirname } from "node:path";
import { choose } from "../common/processes.js";
import { formatCount, printTable } from "../common/report.js";
import { budgets } from "./budgets.js";
import { bundleEntry, bundleEntryWithPlugin, gzippedSize, piecesOf } from "./bundle.js";

function printParts(title, built, partOf) {
  const pieces = piecesOf(built).map(({ source, text }) => ({ part: source && partOf(source), text }));
  const textOf = (some) => some.map(({ text }) => text).join("");
  const rows = [...new Set(pieces.flatMap(({ part }) => part ?? []))].map((part) => [
    part,
    textOf(pieces.filter((piece) => piece.part === part)).length,
    built.gzipped - gzippedSize(textOf(pieces.filter((piece) => piece.part !== part))),
  ]);
  printTable(
    [title, "Minified", "Gzipped"],
    rows.sort((a, b) => b[2] - a[2]).map(([part, ...sizes]) => [part, ...sizes.map(formatCount)]),
  );
}

const withPlugin = !!process.env.PLUGIN;

for (const name of choose(Object.keys(budgets.esbuild))[0]) {
  const built = withPlugin ? await bundleEntryWithPlugin(name) : bundleEntry(name);
  console.log(`${name}: ${formatCount(built.minified)} bytes minified, ${formatCount(built.gzipped)} gzipped\n`);
  printParts("Package", built, (source) => source.split("/")[1]);
  printParts("Folder", built, dirname);
  printParts("File", built, (source) => source);
}
