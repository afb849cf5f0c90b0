import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { SCHEMAS, sourceOf } from "./sources.js";

/** Ours may have this share of ArkType's instantiations. */
export const TARGET = 0.5;

// The file is never written. Its place decides where its imports are found.
const fileName = fileURLToPath(new URL("schemas.ts", import.meta.url)).replaceAll("\\", "/");

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

/** `any` is assignable both ways, so the assignments in the source would not notice it. */
function assertNoAny(checker, file) {
  const aliases = file.statements.filter(ts.isTypeAliasDeclaration);
  assert.equal(aliases.length, SCHEMAS);
  for (const { name } of aliases) {
    const fields = checker.getTypeAtLocation(name).getProperties();
    const known = fields.filter((field) => !(checker.getTypeOfSymbol(field).flags & ts.TypeFlags.Any));
    assert.equal(known.length, 12, `${name.text} has lost the type of a field`);
  }
}

/** The type instantiations that checking a library's schemas takes. Throws if an inferred type is wrong. */
export function countInstantiations(library) {
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === fileName ? sourceOf(library) : readFile(name));
  const program = ts.createProgram([fileName], options, host);

  const diagnostics = ts.getPreEmitDiagnostics(program);
  assert.ok(!diagnostics.length, ts.formatDiagnostics(diagnostics.slice(0, 3), host));
  const count = program.getInstantiationCount();
  assertNoAny(program.getTypeChecker(), program.getSourceFile(fileName));
  return count;
}
