// The work that schemas give the TypeScript compiler. The counts are the same on every run and machine.
// Words pick libraries: node bench/types/run.js reliant
import ts from "typescript";
import { choose } from "../common/processes.js";
import { formatCount, formatRatio, printTable } from "../common/report.js";
import { countInstantiations, TARGET } from "./count.js";
import { libraries, SCHEMAS } from "./sources.js";

const [chosen] = choose(Object.keys(libraries));
const counts = Object.fromEntries(chosen.map((library) => [library, countInstantiations(library)]));
const { reliant, arktype } = counts;
const verdict =
  reliant && arktype ? `half of ArkType's at most: ${reliant <= arktype * TARGET ? "met" : "missed"}` : "";

printTable(
  [`${SCHEMAS} schemas of 12 fields, TypeScript ${ts.version}`, "Instantiations", "Ratio to ours", "Target"],
  chosen.map((library) => [
    libraries[library].title,
    formatCount(counts[library]),
    reliant ? formatRatio(counts[library] / reliant) : "",
    library === "reliant" ? verdict : "",
  ]),
);
