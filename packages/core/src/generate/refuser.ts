import { Run, type Check, type Place } from "../checks/model";
import type { Issue } from "../messages/issues";
import { mayConfirmSecret } from "../tree/secrets";
import { isContainer, type Key } from "../values/objects";
import { ANY_VALUE, faultsOf } from "./faults";
import { ifAllowed, Program } from "./program";

type Refuse = (value: unknown, run: Run, path: Key[]) => void;

/** Whether a place's issues differ by more than their fault, path and value. */
function hasVaryingIssues({ node, messages }: Place): boolean {
  const own = typeof messages === "object" ? Object.values(messages) : [messages];
  // Whether a rule reads a secret may come out only when it runs.
  return own.some((message) => typeof message === "function") || mayConfirmSecret(node);
}

/** A prepared issue is not in the language of a call, does not end a run, and cannot tell what an object hides. */
const takesPreparedIssue = (run: Run, value: unknown): boolean =>
  typeof run.env.locale !== "object" &&
  !run.env.translate &&
  run.issues.length + 2 <= run.maxErrors &&
  !isContainer(value);

function addIssue(run: Run, issue: Issue): void {
  run.failures++;
  run.issues.push(issue);
}

/** The issue that `report` makes, as a literal over `value` and `path`. */
function issueCode(program: Program, report: Check): string {
  const run = new Run({});
  report(ANY_VALUE, run);
  const partCode = (name: string, part: unknown): string => {
    if (name === "path") return "path";
    if (part === ANY_VALUE) return "value";
    if (Array.isArray(part)) return `${program.refer(part)}.slice()`;
    return typeof part === "string" ? program.literal(part) : program.refer(part);
  };
  const parts = Object.entries(run.issues[0]!).map(([name, part]) => `${name}: ${partCode(name, part)}`);
  return `{ ${parts.join(", ")} }`;
}

function writeRefuse(place: Place): Refuse {
  const askClosure: Refuse = (value, run, path) => {
    const key = path.pop();
    run.path = path;
    place.check(value, run, key);
  };
  if (hasVaryingIssues(place)) return askClosure;
  // A worker may generate code while it starts, and not once it answers requests.
  return ifAllowed(() => generateRefuse(place, askClosure)) ?? askClosure;
}

function generateRefuse(place: Place, askClosure: Refuse): Refuse {
  const program = new Program();
  const slowly = `${program.refer(askClosure)}(value, run, path)`;
  program.add(`if (!${program.refer(takesPreparedIssue)}(run, value)) return ${slowly};`);
  const faults = faultsOf(program, place);
  for (const fault of faults) {
    const action = fault.report ? `${program.refer(addIssue)}(run, ${issueCode(program, fault.report)})` : slowly;
    // The value has one of the faults, so the last needs no test: a format or a pattern is not run a second time.
    program.add(fault === faults.at(-1) ? `${action};` : `if (${fault.test}) return ${action};`);
  }
  return program.build("value, run, path");
}

/**
 * Reports the values that miss the inline test of one place. The closures' own reporters make each issue once, and
 * generated code repeats it. That code is written at the first miss, since most places never see one.
 */
export class Refuser {
  constructor(private readonly place: Place) {}

  /** Call it as a method: it replaces itself. */
  refuse: Refuse = (value, run, path) => (this.refuse = writeRefuse(this.place))(value, run, path);
}
