import { isBlank, isData, isFile, mayConfirmSecret, writeKey } from "@reliant/core";
import { isSecret, shapeUnder, type Shape } from "./shapes";

function secretsIn(value: unknown, shape: Shape, key: string, found: Set<string>, isInSecret = false): Set<string> {
  const isHidden = isInSecret || isSecret(shape, key);
  if (isData(value)) {
    for (const name of Object.keys(value)) secretsIn(value[name], shapeUnder(shape, name), name, found, isHidden);
  } else if (isHidden && typeof value === "string" && !isBlank(value)) found.add(value);
  return found;
}

/**
 * What may leave a form for a page's HTML or for storage: its values without secrets and files. A row that may not
 * leave becomes `null`, so that the others keep their places. `concealed` are further texts that are secret.
 */
export function shareable(values: unknown, root: Shape, concealed: readonly string[] = []): unknown {
  const secrets = secretsIn(values, root, "", new Set(concealed));
  const someSecrets = [...secrets].slice(0, 100);

  // A rule does not run while its own field is invalid, so a confirmation may not yet be known as one.
  function repeatsSecret(text: string, { declared }: Shape): boolean {
    const mayConfirm = declared.some(({ node }) => mayConfirmSecret(node));
    return secrets.has(text) || (mayConfirm && !!text && someSecrets.some((secret) => secret.startsWith(text)));
  }

  function share(value: unknown, shape: Shape, key: string): unknown {
    if (isSecret(shape, key) || isFile(value)) return undefined;
    if (!isData(value)) return typeof value === "string" && repeatsSecret(value, shape) ? undefined : value;
    const under = (name: string): unknown => share(value[name], shapeUnder(shape, name), name);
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
