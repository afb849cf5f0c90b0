import type { Node } from "@reliant/core/tree";
import { isContainer } from "@reliant/core/values";

const childrenOf = (value: object): unknown[] => (value instanceof Map ? [...value.values()] : Object.values(value));

/** The objects that stand in several places, inner ones first. */
function sharedIn(root: object): object[] {
  const counts = new Map<object, number>();
  const visit = (value: unknown): void => {
    if (!isContainer(value)) return;
    if (!counts.has(value)) childrenOf(value).forEach(visit);
    counts.set(value, (counts.get(value) ?? 0) + 1);
  };
  visit(root);
  return [...counts].flatMap(([value, count]) => (count > 1 ? [value] : []));
}

// Else a text could end the `<script>` of a component, or a line.
const printText = (text: string): string =>
  JSON.stringify(text).replace(/[<\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);

// In brackets, even `__proto__` is an ordinary key.
const printKey = (key: string): string => (key === "__proto__" ? `[${printText(key)}]` : printText(key));

/** A tree as an expression on one line. Fields that share a node still do, since forms cache by node. */
export function printTree(tree: Node): string {
  const names = new Map<unknown, string>();
  function print(value: unknown): string {
    if (names.has(value)) return names.get(value)!;
    if (typeof value === "string") return printText(value);
    if (!isContainer(value)) return Object.is(value, -0) ? "-0" : `${value}`;
    if (value instanceof RegExp) return `new globalThis.RegExp(${printText(value.source)},${printText(value.flags)})`;
    if (value instanceof Map) return `new globalThis.Map(${print([...value])})`;
    if (Array.isArray(value)) return `[${value.map(print)}]`;
    return `{${Object.entries(value).map(([key, entry]) => `${printKey(key)}:${print(entry)}`)}}`;
  }
  const constants = sharedIn(tree).map((shared, index) => {
    const declaration = `const n${index}=${print(shared)};`;
    names.set(shared, `n${index}`);
    return declaration;
  });
  return constants.length ? `(()=>{${constants.join("")}return ${print(tree)}})()` : print(tree);
}
