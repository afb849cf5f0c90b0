import type { Place } from "../checks/model";
import { SchemaError } from "../messages/errors";
import { setWarmUp, type Engine, type Validators } from "../schema/engine";
import { finishRun, parseSync, startRun } from "../schema/parse";
import { ENGINE } from "../schema/schemaClass";
import type { InterfaceSchema } from "../types/schema";
import { ifAllowed } from "./program";
import { Writer } from "./writer";

const top = { path: [], key: "undefined", frame: "undefined" };

/** Data that throws when it is read is rare, so it is simply checked again by the closures, which know what to say. */
function recover(root: Place): (error: unknown, value: unknown, options?: object) => ReturnType<typeof parseSync> {
  return (error, value, options) => {
    if (error instanceof SchemaError) throw error;
    return parseSync(root, value, options);
  };
}

function writeSafeParse(root: Place, withFrames: boolean): Writer {
  const writer = new Writer(root, false, withFrames);
  const { program } = writer;
  const start = `${program.refer(startRun)}(${program.refer(root)}, options)`;
  // Starting a run is what refuses an unknown time zone.
  program.add(
    `try { const timeZone = options?.timeZone; let value = input, run = ${withFrames ? start : `timeZone ? ${start} : undefined`};`,
  );
  writer.write(root, "value", top);
  program.add(
    `return run === undefined ? { success: true, data: value, errors: [] } : ${program.refer(finishRun)}(run, value);`,
  );
  program.add(`} catch (error) { return ${program.refer(recover(root))}(error, input, options); }`);
  return writer.needsFrames && !withFrames ? writeSafeParse(root, true) : writer;
}

function writeIs(root: Place): Writer {
  const writer = new Writer(root, true, false);
  writer.program.add("try { let value = input, timeZone;");
  writer.write(root, "value", top);
  writer.program.add(
    `return true; } catch (error) { return ${writer.program.refer(recover(root))}(error, input).success; }`,
  );
  return writer;
}

const builders: { [Name in keyof Validators]: (engine: Engine) => Validators[Name] | undefined } = {
  safeParse: ({ root }) => writeSafeParse(root, false).program.build("input, options"),
  is(engine) {
    const { needsFrames, program } = writeIs(engine.root);
    if (!needsFrames) return program.build("input");
    const safeParse = upgrade(engine, "safeParse");
    const abortEarly = { abortEarly: true };
    return safeParse && ((value) => safeParse(value, abortEarly).success);
  },
};

/** Switches one validator to generated code now, if that can be had. */
function upgrade<Name extends keyof Validators>(engine: Engine, name: Name): Validators[Name] | undefined {
  const { generated, owner } = engine;
  generated[name] ??= ifAllowed(() => builders[name](engine));
  const validator = generated[name] as Validators[Name] | undefined;
  // Whoever has wrapped or frozen a method keeps it.
  if (validator && Reflect.get(owner, name) === engine[name]) Reflect.set(owner, name, validator);
  return validator;
}

/** Generating code costs about as much as this many parses save. */
const HOT_AFTER_CALLS = 200;

/** Makes every schema switch to generated code after `calls` calls. */
export function generateForHotSchemas(calls = HOT_AFTER_CALLS): void {
  setWarmUp((engine, name) => (engine.calls[name]++ === calls ? upgrade(engine, name) : undefined));
}

/**
 * Switches a schema to generated code at once, and gives it back. Servers do that by themselves for hot schemas;
 * in a browser it needs `unsafe-eval`, and without that the schema works as before.
 * @example const Row = compile(Interface({ id: "int", name: "string!" }));
 */
export function compile<Output, Input, Outline = unknown>(
  schema: InterfaceSchema<Output, Input, Outline>,
): InterfaceSchema<Output, Input, Outline> {
  const engine = (schema as { [ENGINE]?: Engine } | undefined)?.[ENGINE];
  if (!engine) throw new SchemaError("compile takes a schema, such as one from Interface");
  upgrade(engine, "safeParse");
  upgrade(engine, "is");
  return schema;
}
