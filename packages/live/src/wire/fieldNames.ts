import { splitPath } from "@reliant/core/values";
import { exists, variantsUnder, type FieldVariants } from "../schema/variants";

/** Whether the schema itself has the field. A page binds no other name, such as a token's. */
const isDeclared = (variants: FieldVariants, parent: FieldVariants): boolean =>
  variants.outcomes.length > 0 || (exists(variants) && !parent.opens);

const hasField = ({ outcomes }: FieldVariants, key: string): boolean =>
  outcomes.some(({ node }) => node.kind === "object" && node.fields.has(key));

/** The variants that `keys` lead to, if every one of them is declared. */
function declaredVariants(top: FieldVariants, keys: readonly string[]): FieldVariants | undefined {
  let variants = top;
  for (const key of keys) {
    const below = variantsUnder(variants, key);
    if (!isDeclared(below, variants)) return undefined;
    variants = below;
  }
  return variants;
}

/** The keys in `user[tags][]`, which is how PHP and Rails write a path. A field that has brackets in its key wins. */
function splitBrackets(variants: FieldVariants, text: string): string[] {
  if (!text.includes("[") || hasField(variants, text)) return [text];
  // Only in quotes can a key such as `x[0]` have come through `splitPath` whole.
  if (splitPath(text)[0] !== text) return [text];
  const bare = text.replace(/\[\]$/, "");
  if (hasField(variants, bare)) return [bare];
  const [head, ...bracketed] = bare.split("[");
  if (!bracketed.every((part) => part.length > 1 && part.indexOf("]") === part.length - 1)) return [bare];
  const keys = [...(head ? [head] : []), ...bracketed.map((part) => part.slice(0, -1))];
  return declaredVariants(variants, keys) ? keys : [bare];
}

/** The path that the name of a control spells, if the schema declares that field. */
export function keysOfName(root: FieldVariants, name: string): string[] | undefined {
  if (name.includes("[") && hasField(root, name)) return [name];
  const keys: string[] = [];
  let variants: FieldVariants | undefined = root;
  for (const part of splitPath(name)) {
    const spelt = splitBrackets(variants, part);
    variants = declaredVariants(variants, spelt);
    if (!variants) return undefined;
    for (const key of spelt) keys.push(key);
  }
  return keys;
}
