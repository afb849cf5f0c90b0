import ts from "typescript";
import { analysisOf } from "../features/analysis";
import { Outline } from "../outline/outline";
import type { Analysis } from "../types";
import { Bindings, initializerOf, memberOf, nameOf, PACKAGE } from "./bindings";
import { readCall } from "./calls";
import { scriptOf, type Script } from "./scripts";
import { ShapeFinder } from "./shapeFinder";

/** What `node` hands over as a context, or as its names: `context: {…}`, `context: […]` or `setContext({…})`. */
function contextIn(node: ts.Node): ts.Expression | undefined {
  if (ts.isCallExpression(node)) {
    const callee = memberOf(node.expression)?.name ?? nameOf(node.expression);
    return callee === "setContext" ? node.arguments[0] : undefined;
  }
  return ts.isObjectLiteralElement(node) && nameOf(node.name) === "context" ? initializerOf(node) : undefined;
}

function outlineOf(script: Script): Outline {
  const outline = new Outline();
  const bindings = new Bindings(script);
  const finder = new ShapeFinder(bindings, outline, readCall);
  const waiting: ts.Node[] = [bindings.file];
  for (const node of waiting) {
    ts.forEachChild(node, (child) => void waiting.push(child));
    if (ts.isCallExpression(node)) finder.schema(node);
    else if (ts.isNewExpression(node) && bindings.exportOf(node.expression) === "TypeScriptGenerator")
      finder.definition(node.arguments?.[0]);
    const given = contextIn(node);
    const context = given && bindings.valueOf(given);
    for (const { name: key } of context && ts.isObjectLiteralExpression(context) ? context.properties : []) {
      const name = nameOf(key);
      if (name !== undefined) outline.contextKeys.set(name, finder.spanOf(key!));
    }
    for (const listed of context && ts.isArrayLiteralExpression(context) ? context.elements : [])
      if (ts.isStringLiteralLike(listed)) outline.contextKeys.set(listed.text, finder.spanOf(listed));
  }
  return outline;
}

/** Analyses the definitions in a TypeScript, JavaScript, Vue or Svelte file. Any other file has none. Nothing is run. */
export function analyzeCode(text: string, languageId: string, name: string): Analysis {
  const script = text.includes(PACKAGE) ? scriptOf(text, languageId, name) : undefined;
  try {
    return analysisOf(script ? outlineOf(script) : new Outline());
  } catch (error) {
    // Code that nests deeper than the stack allows is beyond TypeScript's own tools too.
    if (error instanceof RangeError) return analysisOf(new Outline());
    throw error;
  }
}
