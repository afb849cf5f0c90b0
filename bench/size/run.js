// What the same sign-up form of three fields adds to a page, bundled by esbuild without React and Vue themselves.
// To see where the bytes of one of our bundles come from, name it: node bench/size/run.js interface
import { choose } from "../common/processes.js";
import { formatCount, formatRatio, printTable } from "../common/report.js";
import { budgets } from "./budgets.js";
import { bundleEntry, sourcesOf } from "./bundle.js";

const entries = {
  interface: { title: "`Interface` alone", target: 14_000 },
  react: { title: "with the React hooks", target: 22_000 },
  vue: { title: "with the Vue composables" },
  dom: { title: "with `liveForm`" },
  zod: { title: "Zod", beside: "interface" },
  zodMini: { title: "Zod Mini, with English messages", beside: "interface" },
  hookForm: { title: "Zod, React Hook Form and its resolver", beside: "react" },
  formisch: { title: "Formisch with Valibot", beside: "react" },
};

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

function printSizes() {
  const bundles = Object.fromEntries(Object.keys(entries).map((name) => [name, bundleEntry(name)]));
  printTable(
    ["Bundle", "Minified", "Gzipped", "Ratio to ours", "Target"],
    Object.entries(entries).map(([name, { title, target, beside }]) => {
      const { minified, gzipped } = bundles[name];
      return [
        title,
        kilobytes(minified),
        kilobytes(gzipped),
        beside ? `${formatRatio(gzipped / bundles[beside].gzipped)} (${entries[beside].title})` : "",
        target ? `${kilobytes(target)}: ${gzipped <= target ? "met" : "missed"}` : "",
      ];
    }),
  );
}

function printSources(name) {
  const built = bundleEntry(name);
  const sources = [...sourcesOf(built)].sort((a, b) => b[1] - a[1]);
  printTable(
    [`${name}: ${formatCount(built.gzipped)} bytes gzipped`, "Minified bytes"],
    sources.map(([source, size]) => [source, formatCount(size)]),
  );
}

if (process.argv.length > 2) choose(Object.keys(budgets))[0].forEach(printSources);
else printSizes();
