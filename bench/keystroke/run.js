// A keystroke until its error is in the DOM, and mounting, with production React and Vue in jsdom. Each field is a
// component. jsdom does no layout or painting, so these are the costs of scripts alone.
// Words pick frameworks, libraries and cases: node bench/keystroke/run.js react reliant bare type:1000
import { ask, choose, fastestInTurns } from "../common/processes.js";
import { printTable, timeCells } from "../common/report.js";

const frameworks = {
  react: {
    title: "React",
    libraries: {
      reliant: "Reliant",
      bare: "Bare `useState`",
      hookForm: "React Hook Form, own rules",
      hookFormZod: "React Hook Form, Zod",
      tanstack: "TanStack Form",
      formisch: "Formisch",
    },
  },
  vue: { title: "Vue", libraries: { reliant: "Reliant", bare: "Bare `ref`", veeValidate: "VeeValidate" } },
};

const cases = {
  "type:10": "a keystroke, 10 fields",
  "type:100": "a keystroke, 100 fields",
  "type:1000": "a keystroke, 1,000 fields",
  "mount:1000": "mounting 1,000 fields",
};

const [chosenFrameworks, chosenLibraries, chosenCases] = choose(
  Object.keys(frameworks),
  [...new Set(Object.values(frameworks).flatMap(({ libraries }) => Object.keys(libraries)))],
  Object.keys(cases),
);

for (const framework of chosenFrameworks) {
  const { title, libraries } = frameworks[framework];
  const columns = Object.keys(libraries).filter((library) => chosenLibraries.includes(library));
  if (!columns.length) continue;
  const measure = (library, name) =>
    ask(new URL("measure.js", import.meta.url), [framework, library, ...name.split(":")]);
  printTable(
    [title, ...columns.map((library) => libraries[library])],
    chosenCases.map((name) => [
      cases[name],
      ...timeCells(
        fastestInTurns(columns, (library) => measure(library, name)),
        columns[0] === "reliant",
      ),
    ]),
  );
}
