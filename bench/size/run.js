// What the same sign-up form of three fields adds to a page, gzipped, without React and Vue themselves.
// Words pick bundlers and entries: node bench/size/run.js vite react hookForm
// sources.js says where the bytes of one of our bundles come from.
import { choose } from "../common/processes.js";
import { formatRatio, formatSize, printTable } from "../common/report.js";
import { bundlers } from "./bundlers.js";

/** A peer's size is also given over that of the entry that it stands `beside`. `withPlugin` names a file of entries/. */
const entries = {
  react: { title: "Reliant in React" },
  reactPlugin: { title: "Reliant in React, with the plugin", withPlugin: "react" },
  hookForm: { title: "React Hook Form with Zod", beside: "react" },
  formisch: { title: "Formisch with Valibot", beside: "react" },
  order: { title: "With rows, a date and an async rule" },
  orderPlugin: { title: "The same, with the plugin", withPlugin: "order" },
  hookFormOrder: { title: "The same in React Hook Form with Zod", beside: "order" },
  app: { title: "Three forms, `<Fields>` and a draft" },
  appPlugin: { title: "The same, with the plugin", withPlugin: "app" },
  vue: { title: "Reliant in Vue" },
  vuePlugin: { title: "Reliant in Vue, with the plugin", withPlugin: "vue" },
  dom: { title: "Reliant's `liveForm`" },
  interface: { title: "Reliant's `Interface` alone" },
  interfacePlugin: { title: "The same, with the plugin", withPlugin: "interface" },
  zod: { title: "Zod", beside: "interface" },
  zodMini: { title: "Zod Mini, with English messages", beside: "interface" },
};

const [chosenBundlers, chosenEntries] = choose(Object.keys(bundlers), Object.keys(entries));

async function cellsOf({ sizeOf, only }) {
  const sizes = {};
  for (const name of chosenEntries) {
    const { withPlugin } = entries[name];
    if (!only || only.includes(withPlugin ?? name)) sizes[name] = await sizeOf(withPlugin ?? name, !!withPlugin);
  }
  return chosenEntries.map((name) => {
    const ours = sizes[entries[name].beside];
    return sizes[name] ? formatSize(sizes[name]) + (ours ? ` (${formatRatio(sizes[name] / ours)})` : "") : "";
  });
}

const columns = [];
for (const name of chosenBundlers) columns.push(await cellsOf(bundlers[name]));
printTable(
  ["Gzipped", ...chosenBundlers.map((name) => bundlers[name].title)],
  chosenEntries.map((name, index) => [entries[name].title, ...columns.map((cells) => cells[index])]),
);
