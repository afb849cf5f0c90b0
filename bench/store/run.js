// A keystroke in `createForm` alone, by the size of the form. Each keystroke brings an error or takes it away.
// Words pick shapes and sizes: node bench/store/run.js rows 10 10000
import { ask, choose, fastestInTurns } from "../common/processes.js";
import { formatCount, formatRatio, printTable, timeCells } from "../common/report.js";

const TARGET = 2;
const titles = { flat: "flat", rows: "in array rows of 5" };

const [shapes, sizes] = choose(Object.keys(titles), ["10", "100", "1000", "10000"]);

printTable(
  ["A keystroke in the store", ...sizes.map((size) => `${formatCount(+size)} fields`), `Within ${TARGET}×`],
  shapes.map((shape) => {
    const times = fastestInTurns(sizes, (size) => ask(new URL("measure.js", import.meta.url), [shape, size]));
    const spread = Math.max(...times) / Math.min(...times);
    return [titles[shape], ...timeCells(times, true), `${spread <= TARGET ? "met" : "missed"}: ${formatRatio(spread)}`];
  }),
);
