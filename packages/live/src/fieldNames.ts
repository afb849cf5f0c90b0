import { splitPath } from "@reliant/core";
import { exists, shapeUnder, type Shape } from "./form/shapes";

/** Whether the schema itself has the field. A page binds no other name, such as a token's. */
const isDeclared = (shape: Shape, parent: Shape): boolean =>
  shape.outcomes.length > 0 || (exists(shape) && !parent.opens);

const hasField = ({ outcomes }: Shape, key: string): boolean =>
  outcomes.some(({ node }) => node.kind === "object" && node.fields.has(key));

/** The shape that `keys` lead to, if every one of them is declared. */
function declaredShape(top: Shape, keys: readonly string[]): Shape | undefined {
  let shape = top;
  for (const key of keys) {
    const below = shapeUnder(shape, key);
    if (!isDeclared(below, shape)) return undefined;
    shape = below;
  }
  return shape;
}

/** The keys in `user[tags][]`, which is how PHP and Rails write a path. A field that has brackets in its key wins. */
function splitBrackets(shape: Shape, text: string): string[] {
  if (!text.includes("[") || hasField(shape, text)) return [text];
  // Only in quotes can a key such as `x[0]` have come through `splitPath` whole.
  if (splitPath(text)[0] !== text) return [text];
  const bare = text.replace(/\[\]$/, "");
  if (hasField(shape, bare)) return [bare];
  const [head, ...bracketed] = bare.split("[");
  if (!bracketed.every((part) => part.length > 1 && part.indexOf("]") === part.length - 1)) return [bare];
  const keys = [...(head ? [head] : []), ...bracketed.map((part) => part.slice(0, -1))];
  return declaredShape(shape, keys) ? keys : [bare];
}

/** The path that the name of a control spells, if the schema declares that field. */
export function keysOfName(root: Shape, name: string): string[] | undefined {
  if (name.includes("[") && hasField(root, name)) return [name];
  const keys: string[] = [];
  let shape: Shape | undefined = root;
  for (const part of splitPath(name)) {
    const spelt = splitBrackets(shape, part);
    shape = declaredShape(shape, spelt);
    if (!shape) return undefined;
    for (const key of spelt) keys.push(key);
  }
  return keys;
}
