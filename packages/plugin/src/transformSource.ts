import type { InterfaceSchema } from "@reliant/core";
import { treeOf } from "@reliant/core/tree";
import MagicString from "magic-string";
import { findCalls } from "./findCalls";
import { pathFrom, RUNTIME, runtimeFile, specifierOf, usesThisCopy } from "./library";
import type { PluginOptions } from "./options";
import { partsOfCalls, partsOfTree, type Needs } from "./partsOf";
import { printTree } from "./printTree";
import { readSchema, type SourceFile } from "./readSchema";
import { positionOf, scriptsOf, type Script } from "./syntax";

/** Text that shows that a file has, or requires, a copy of the package whose schemas the plugin cannot see. */
const OTHER_COPY = /Symbol\.for\(["'`]reliant\.tree["'`]\)|\brequire\(["']reliant-type(\/schema)?["']\)/;

const localName = (name: string): string => `__reliant_${name}`;

const listed = (needs: Needs): string =>
  Array.from(needs, ([part, reason]) => `${part} (${reason})`).join(", ") || "no parts";

/** Replaces the literal schemas of a script by their trees, and gives the names that it must import for them. */
function rewriteSchemas(file: SourceFile, script: Script, edited: MagicString, options: PluginOptions): string[] {
  const known = new Map<string, InterfaceSchema>();
  return findCalls(script.program).flatMap((found) => {
    const { callee, arguments: given, start } = found.call;
    const reading = readSchema(file, found, known);
    const tell = (text: string): void => {
      const { line, column } = positionOf(file.code, start!);
      if (options.report) console.info(`${pathFrom(".", file.path)}:${line}:${column}: the schema brings ${text}`);
    };
    if (!reading.schema) {
      const piece = file.code.slice(reading.unknown.start!, reading.unknown.end!).split("\n")[0]!.slice(0, 60);
      tell(`the parser and all parts, because this is no literal: ${piece}`);
      return [];
    }

    const tree = treeOf(reading.schema)!;
    const needs = partsOfTree(tree);
    const [definition, second] = given;
    if (reading.lateOptions) needs.set("options", "options that are no literals");
    else if (found.constant) known.set(found.constant, reading.schema);
    if (second && !reading.lateOptions) edited.update(second.start!, second.end!, "undefined");
    // The tree goes first, so that the rest of the call stays as it is written.
    edited.update(callee.start!, definition!.start!, `${localName("schemaFromTree")}(${printTree(tree)}, `);
    tell(listed(needs));
    return ["schemaFromTree", ...needs.keys(), ...(options.include ?? [])];
  });
}

/** The statements that import `names` from the runtime, and call the parts among them. */
function importing(names: readonly string[], from: string, isModule: boolean): string {
  const pairs = names.map((name) => `${name}${isModule ? " as " : ": "}${localName(name)}`).join(", ");
  const calls = names.flatMap((name) => (name === "schemaFromTree" ? [] : `${localName(name)}();`)).join("");
  return (isModule ? `import { ${pairs} } from ${from};` : `const { ${pairs} } = require(${from});`) + calls;
}

/** The edits to a file of the application or of a dependency, if it needs any. */
export function transformSource(file: SourceFile, options: PluginOptions): MagicString | undefined {
  const { path, code } = file;
  const mentionsUs = code.includes("reliant-type");
  const isOtherCopy = OTHER_COPY.test(code);
  const mayHoldSchema = mentionsUs || isOtherCopy || !/[\\/]node_modules[\\/]/.test(path);
  if (!mayHoldSchema || code.includes(localName(""))) return undefined;
  const needs: Needs = isOtherCopy ? new Map([["allParts", "another copy of reliant-type"]]) : partsOfCalls(code);
  if (!mentionsUs && !needs.size) return undefined;

  let scripts: Script[];
  try {
    scripts = scriptsOf(code, path);
  } catch {
    // The bundler has the better words for a syntax error, or knows more syntax. Schemas that stay bring all parts.
    return undefined;
  }
  if (options.report && needs.size) console.info(`${pathFrom(".", path)}: the file brings ${listed(needs)}`);
  const edited = new MagicString(code);
  const canImportByName = !isOtherCopy && usesThisCopy(path);
  const from = canImportByName ? JSON.stringify(RUNTIME) : specifierOf(runtimeFile, path);
  const imported = new Set<string>();
  for (const script of scripts) {
    const isModule = script.program.sourceType === "module" || /\.(vue|svelte)$/.test(path);
    if (!isModule && !/\brequire\(|\bexports\b/.test(code)) continue;
    const names = [...needs.keys(), ...(canImportByName ? rewriteSchemas(file, script, edited, options) : [])];
    // The scripts of a component share their imports.
    const fresh = [...new Set(names)].filter((name) => !imported.has(name) && imported.add(name));
    if (fresh.length) edited.prependRight(script.top, `;${importing(fresh, from, isModule)}`);
  }
  return edited.hasChanged() ? edited : undefined;
}
