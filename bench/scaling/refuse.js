// Times one case of limits.js, the first time that it runs: node refuse.js <its name>
import { answer } from "../common/processes.js";
import { timeOnce } from "../common/timing.js";
import { limits } from "./limits.js";

answer(timeOnce(limits[process.argv[2]]()));
