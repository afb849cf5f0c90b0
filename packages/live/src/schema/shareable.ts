import { mayConfirmSecret } from "@reliant/core/tree";
import { isBlank, isData, isFile, writeKey } from "@reliant/core/values";
import { isSecret, variantsUnder, type FieldVariants } from "./variants";

function secretsIn(
  value: unknown,
  variants: FieldVariants,
  key: string,
  found: Set<string>,
  isInSecret = false,
): Set<string> {
  const isHidden = isInSecret || isSecret(variants, key);
  if (isData(value)) {
    for (const name of Object.keys(value)) secretsIn(value[name], variantsUnder(variants, name), name, found, isHidden);
  } else if (isHidden && typeof value === "string" && !isBlank(value)) found.add(value);
  return found;
}

/**
 * What may leave a form for a page's HTML or for storage: its values without secrets and files. A row that may not
 * leave becomes `null`, so that the others keep their places. `concealed` are further texts that are secret.
 */
export function shareable(values: unknown, root: FieldVariants, concealed: readonly string[] = []): unknown {
  const secrets = secretsIn(values, root, "", new Set(concealed));
  const someSecrets = [...secrets].slice(0, 100);

  // A rule does not run while its own field is invalid, so a confirmation may not yet be known as one.
  function repeatsSecret(text: string, { declared }: FieldVariants): boolean {
    const mayConfirm = declared.some(({ node }) => mayConfirmSecret(node));
    return secrets.has(text) || (mayConfirm && !!text && someSecrets.some((secret) => secret.startsWith(text)));
  }

  function share(value: unknown, variants: FieldVariants, key: string): unknown {
    if (isSecret(variants, key) || isFile(value)) return undefined;
    if (!isData(value)) return typeof value === "string" && repeatsSecret(value, variants) ? undefined : value;
    const under = (name: string): unknown => share(value[name], variantsUnder(variants, name), name);
    if (Array.isArray(value)) {
      const rows = Array.from(value, (_, index) => under(`${index}`) ?? null);
      return rows.some((row) => row !== null) ? rows : undefined;
    }
    const fields = {};
    for (const name of Object.keys(value)) {
      const entry = under(name);
      if (entry !== undefined) writeKey(fields, name, entry);
    }
    return fields;
  }
  return share(values, root, "");
}
