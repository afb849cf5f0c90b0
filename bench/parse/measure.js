// Checks and times one library on one case: node measure.js <library> <case>. run.js gives it its flags.
//
// A file in libraries/ exports `schemas`, a function for each workload, and what it can of these, each of which takes
// a schema and gives a function of the input: `parser` (a copy, or undefined), `guard` and `issues`.
import assert from "node:assert/strict";
import { answer } from "../common/processes.js";
import { timeBatch, timeOnce } from "../common/timing.js";
import { records, userWithThreeErrors, workloads } from "./workloads.js";

const [name, caseName] = process.argv.slice(2);
const [operation, variant] = caseName.split(":");
const workload = workloads[variant] ?? workloads.user;
const inputs = records(workload.count, [operation, variant].includes("errors") ? userWithThreeErrors : workload.at);

const loadStart = performance.now();
const library = await import(`./libraries/${name}.js`);
const loadTime = (performance.now() - loadStart) * 1e6;

/** Every result is kept, so that none can be optimised away, and the last round of them is checked. */
function timeOver(work, someInputs = inputs) {
  const results = someInputs.map(() => undefined);
  const time = timeBatch(() => {
    for (let index = 0; index < someInputs.length; index++) results[index] = work(someInputs[index]);
  }, someInputs.length);
  return { time, results };
}

const spoiled = () => workload.faults.map((fault) => ({ ...workload.at(0), ...fault }));

function withUnknownKeys(value) {
  if (Array.isArray(value)) return value.map(withUnknownKeys);
  if (typeof value !== "object" || value === null) return value;
  return {
    ...Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withUnknownKeys(inner)])),
    extra: 1,
  };
}

function checkParser(parse) {
  for (const input of inputs.slice(0, 4)) {
    const wider = withUnknownKeys(input);
    assert.deepEqual(parse(wider), input, "Unknown keys must be dropped");
    assert.deepEqual(wider, withUnknownKeys(input), "The input must not change");
    assert.notEqual(parse(input), input, "The output must be a copy");
  }
  for (const input of spoiled()) assert.equal(parse(input), undefined, `Accepted ${JSON.stringify(input)}`);
}

function checkGuard(is) {
  for (const input of inputs.slice(0, 4)) assert.equal(is(input), true);
  for (const input of spoiled()) assert.equal(is(input), false, `Accepted ${JSON.stringify(input)}`);
}

/**
 * The answers to the timed inputs are checked before and after, since a library may change engines on the way. Odd
 * inputs come last: they would leave their shapes in code that was generated at once, and slow it, but not in ours.
 */
function measure(prepare, checkOddInputs, expected) {
  const work = prepare(library.schemas[variant]());
  assert.deepEqual(
    inputs.map((input) => work(input)),
    expected,
  );
  const measured = timeOver(work);
  assert.deepEqual(measured.results, expected);
  checkOddInputs(work);
  return measured;
}

function parse() {
  const { time, results } = measure(library.parser, checkParser, inputs);
  const [input] = inputs;
  return {
    time,
    shared: Object.keys(input).filter((key) => input[key] instanceof Object && results[0][key] === input[key]),
  };
}

function is() {
  const { time } = measure(
    library.guard,
    checkGuard,
    inputs.map(() => true),
  );
  return { time };
}

function errors() {
  const issuesOf = library.issues(library.schemas.user());
  const messagesOf = (input) => issuesOf(input).map((issue) => issue.message);
  const check = (messages) => assert.equal(new Set(messages.filter((text) => text.length > 5)).size, 3, `${messages}`);
  inputs.map(messagesOf).forEach(check);
  const { time, results } = timeOver(messagesOf);
  results.forEach(check);
  return { time };
}

function define() {
  const schema = (variant === "uncached" && library.uncachedUser?.()) || library.schemas.user;
  // Ajv and TypeBox only check here: a copy is no part of their usual work.
  const copies = !["ajv", "typebox"].includes(name);
  const work = (input) => (copies ? library.parser : library.guard)(schema())(input);
  const expected = (input) => (copies ? input : true);

  if (variant === "cold") {
    let result;
    const time = timeOnce(() => (result = work(inputs[0])));
    assert.deepEqual(result, expected(inputs[0]));
    return { time, loadTime };
  }
  (copies ? checkParser : checkGuard)(work);
  const few = inputs.slice(0, 8);
  const { time, results } = timeOver(work, few);
  assert.deepEqual(results, few.map(expected));
  return { time };
}

function nocodegen() {
  assert.throws(() => new Function(""), EvalError);
  return variant === "errors" ? errors() : parse();
}

answer({ parse, is, errors, define, nocodegen }[operation]());
