// Where the time of one page goes: node bench/keystroke/profile.js rows reliant
// It prints the functions that cost most, and writes .cpuprofile files that Chrome's Performance panel opens.
import { mkdirSync, writeFileSync } from "node:fs";
import { printTable } from "../common/report.js";
import { forms } from "./forms.js";
import { launchChromium, openForm } from "./measure.js";
import { servePages } from "./pages.js";

const KEYS = 100;
const LISTED = 30;

const [formName, library] = process.argv.slice(2);
const form = forms[formName];
if (!form?.libraries[library]) {
  console.error(`Name one form (${Object.keys(forms).join(", ")}) and one of its libraries, as in forms.js`);
  process.exit(2);
}

/** The samples of each function of the page: in `all`, and its `own`, without what it calls. */
function samplesByFunction({ nodes, samples }) {
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node])));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const counts = new Map();
  const countsOf = ({ callFrame: { functionName, lineNumber } }) => {
    const name = `${functionName || "(anonymous)"}:${lineNumber + 1}`;
    return counts.get(name) ?? counts.set(name, { name, own: 0, all: 0 }).get(name);
  };
  for (const id of samples) {
    const stack = [];
    for (let node = byId.get(id); node; node = parents.get(node.id)) stack.push(node);
    if (!stack.some(({ callFrame: { url } }) => url.endsWith(`/${library}.js`))) continue;
    countsOf(stack[0]).own++;
    for (const entry of new Set(stack.map(countsOf))) entry.all++;
  }
  return [...counts.values()];
}

async function profile(session, action, work) {
  await session.send("Profiler.start");
  await work();
  const { profile } = await session.send("Profiler.stop");
  const folder = new URL("../.cache/", import.meta.url);
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`${form.folder}-${library}-${action}.cpuprofile`, folder), JSON.stringify(profile));

  const functions = samplesByFunction(profile).sort((a, b) => b.own - a.own);
  const total = functions.reduce((sum, { own }) => sum + own, 0);
  const share = (count) => `${((100 * count) / total).toFixed(1)}%`;
  printTable(
    [`${action}: function and line`, "Own share", "With what it calls"],
    functions.slice(0, LISTED).map(({ name, own, all }) => [name, share(own), share(all)]),
  );
}

const pages = await servePages({ minify: false });
const browser = await launchChromium();
try {
  const { session, mount, aim, press } = await openForm(browser, pages.urlOf(form, library), form);
  await session.send("Profiler.enable");
  await session.send("Profiler.setSamplingInterval", { interval: 100 });
  await profile(session, "mount", mount);
  for (const edit of form.edits) {
    await aim(edit);
    await profile(session, edit, () => press(edit, KEYS));
  }
} finally {
  pages.close();
  await browser.close();
}
