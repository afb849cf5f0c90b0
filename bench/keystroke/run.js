// A key until its effect is painted, and mounting, in Chromium with production builds and a slowed CPU.
// Words pick forms and libraries: node bench/keystroke/run.js plain:1000 reliant bare
// profile.js says where the time of one of them goes.
import { choose, ROUNDS } from "../common/processes.js";
import { printTable, timeCells } from "../common/report.js";
import { median } from "../common/timing.js";
import { forms } from "./forms.js";
import { launchChromium, measure, SLOWDOWN } from "./measure.js";
import { servePages } from "./pages.js";

const titles = { type: "A key", tick: "A tick", mount: "Mounting" };

const [chosenForms, chosenLibraries] = choose(Object.keys(forms), [
  ...new Set(Object.values(forms).flatMap(({ libraries }) => Object.keys(libraries))),
]);

/** Half of the keys bring an error and half take it away, so a median could fall on either side. */
function meanOfMiddleHalf(times) {
  const quarter = times.length >> 2;
  const middle = times.toSorted((a, b) => a - b).slice(quarter, times.length - quarter);
  return middle.reduce((sum, time) => sum + time) / middle.length;
}

/** For each library its visits, which are taken in turns. */
async function visitsOf(form, libraries) {
  const visits = libraries.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, library] of libraries.entries())
      visits[index].push(await measure(browser, pages.urlOf(form, library), form));
  }
  return visits;
}

async function printForm(form) {
  const libraries = Object.keys(form.libraries).filter((library) => chosenLibraries.includes(library));
  if (!libraries.length) return;
  const visits = await visitsOf(form, libraries);
  const columns = [...form.edits, "mount"].flatMap((action) =>
    Object.entries({ script: "script", paint: "to paint" }).map(([figure, words]) => {
      const timeOf = (visit) => meanOfMiddleHalf(visit[action].map((times) => times[figure]));
      const times = visits.map((own) => median(own.map(timeOf)));
      return [`${titles[action]}: ${words}`, ...timeCells(times, libraries[0] === "reliant")];
    }),
  );
  printTable(
    [form.title, ...columns.map(([head]) => head)],
    libraries.map((library, index) => [form.libraries[library], ...columns.map((cells) => cells[index + 1])]),
  );
}

const pages = await servePages();
const browser = await launchChromium();
try {
  console.log(`${await browser.version()}, with the CPU slowed ${SLOWDOWN}×\n`);
  for (const name of chosenForms) await printForm(forms[name]);
} finally {
  pages.close();
  await browser.close();
}
