import fc from "fast-check";
import { fileURLToPath } from "node:url";
import { Docs, Interface, Make, TypeScriptGenerator } from "reliant-type";
import ts from "typescript";
import { expect, it } from "vitest";
import { build, definitions } from "./randomSchemas";

const root = fileURLToPath(new URL("../../../", import.meta.url));

/** What the compiler finds wrong with each source, as a module of its own beside the library. */
function compile(sources) {
  const { config } = ts.readConfigFile(`${root}tsconfig.base.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root);
  const files = new Map(sources.map((source, index) => [`${root}case${index}.ts`.replace(/\\/g, "/"), source]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], { ...options, types: [] }, host);
  return [...files.keys()].map((name) => {
    const file = program.getSourceFile(name);
    const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")).join("\n");
  });
}

const proof = (generated, expected, name = "Schema") => `
import { Interface, Make, Mod, When, type InferType } from "reliant-type";
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
${generated}
${expected}
export const proof: Equal<${name}, Expected> = true;`;

const proofFor = (code, options?, name?) =>
  proof(
    Docs.typescript(build(code), options),
    `const schema = ${code};\ntype Expected = InferType<typeof schema>;`,
    name,
  );

function expectSound(sources) {
  const [control, ...problems] = compile([
    proof("type Schema = { a?: 1 };", "type Expected = { a: 1 | undefined };"),
    ...sources,
  ]);
  expect(control).toContain("'true' is not assignable to type 'false'");
  const failures = problems.flatMap((problem, index) => (problem ? [`${sources[index]}\n${problem}`] : []));
  expect(failures.sort((a, b) => a.length - b.length).slice(0, 3)).toEqual([]);
}

it("writes a type that the compiler finds equal to InferType, for random schemas", () => {
  const count = Math.ceil(fc.readConfigureGlobal().numRuns / 2);
  expectSound(fc.sample(definitions({ forTypes: true }), count).map(({ code }) => proofFor(code)));
});

it("does so for each form of the language, and for odd keys and names", () => {
  const types = [
    ...[
      "file?",
      "unknown",
      "any?",
      "json",
      "date.iso",
      "(string?)[]",
      "(int|null)[][]",
      "={}",
      '=[1,"a",{b:null}]',
      "=-1.5",
    ],
    ...["record<int, date>", "record<uuid, string[]?>", "record<1|2, bool>", `'a"b'|'c\\\\d'|'\${e}'`],
    ...["fn((a: number, b?: string, ...rest: int[]) => boolean)", "fn((class: TYPE, 1: date) => Promise<void>)[]"],
    "fn(() => string?)|null",
  ];
  const odd = `{ "a b": "int", ["__proto__"]: "int", "q\\\\?": "int", "*/": "int", "\\u2028": "int", "new": "int", "k?": { a: "int" } }`;
  expectSound([
    ...types.map((type) => proofFor(`Interface({ a: ${JSON.stringify(type)} })`)),
    ...[
      `Interface(${odd})`,
      "Interface({})",
      'Make.field("int?")',
      'Interface({ a: "int" }).array().nullable()',
      "Make.const({ a: [1] })",
    ].map((code) => proofFor(code)),
    proofFor('Interface({ a: "int" }, { labels: { a: "*/ export const b: 1 = 2; /*\\n@deprecated" } })'),
    ...[
      "partial($)",
      "required($)",
      "deepPartial($)",
      "nullable($)",
      'pick($, ["a"])',
      "defaults($, { b: 1 })",
      'extend($, { d: "date" })',
    ].map((call) =>
      proofFor(
        `Mod.${call.replace("$", 'Interface({ a: "x|y", b: "int?", c: { d: "string" }, e: "when a=x *? int : =null" })')}`,
      ),
    ),
    proofFor('Interface({ a: "file", b: "date" })', { exportName: "File" }, "File"),
    proofFor('Interface({ a: "object" })', { exportName: "Record" }, "Record"),
    proofFor('Interface({ a: { b: "int" } })', { exportName: "User", namespace: "Api.V1" }, "Api.V1.User"),
  ]);
});

it("names the types that hold themselves", () => {
  const Json = Make.union(
    Make.field("number"),
    [Make.lazy(() => Json)],
    Make.record(
      "string",
      Make.lazy(() => Json),
    ),
  );
  const Tree = Interface({
    data: Make.lazy(() => Json),
    children: [Make.lazy(() => Tree)],
    next: Make.lazy(() => Tree).optional(),
  });
  const expected = `type Json = number | Json[] | { [key: string]: Json };
    interface Expected { data: Json; children: Expected[]; next?: Expected }`;
  expectSound([proof(Docs.typescript(Tree), expected)]);
});

it("gives unknown for the result of a transform, and the same text as a class", () => {
  const schema = { size: Make.field("string").transform((text) => text.length) };
  const source = "export interface Box {\n  size: unknown;\n}\n";
  expect(Docs.typescript(schema, { exportName: "Box" })).toBe(source);
  expect(new TypeScriptGenerator(schema, { exportName: "Box" }).generate()).toBe(source);
});

it.each([{ exportName: "A {} //" }, { exportName: "string" }, { exportName: "" }, { namespace: "a..b" }])(
  "refuses %o",
  (options) => {
    expect(() => Docs.typescript({ a: "int" }, options)).toThrow(`The option "${Object.keys(options)}" must be`);
  },
);
