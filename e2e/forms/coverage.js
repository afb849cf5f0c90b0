// Notes which lines of the DOM layer run in Chromium, for tooling/domCoverage.js.
import { createInstrumenter } from "istanbul-lib-instrument";

const instrumenter = createInstrumenter({
  esModules: true,
  parserPlugins: ["typescript"],
  coverageGlobalScope: "globalThis",
  coverageGlobalScopeFunc: false,
  compact: false,
});

/** A Vite plugin that makes each statement of the DOM layer count its runs. */
export const countStatements = () => ({
  name: "count-statements",
  enforce: "pre",
  transform: {
    filter: { id: /packages.dom.src.*\.ts$/ },
    handler: (source, file) => ({ code: instrumenter.instrumentSync(source, file), map: null }),
  },
});

/** Each line that has run since the page last loaded, as `file:line`. */
export const linesRunIn = (page) =>
  page.evaluate(() =>
    Object.values(globalThis.__coverage__ ?? {}).flatMap(({ path, statementMap, s: runs }) =>
      Object.entries(statementMap).flatMap(([id, { start }]) => (runs[id] ? `${path}:${start.line}` : [])),
    ),
  );
