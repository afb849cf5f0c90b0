import { keywordOf } from "@reliant/core/tree";
import { isBlank, isData, writeKey } from "@reliant/core/values";
import { shareable } from "../schema/shareable";
import { isSecret, variantsUnder, type FieldVariants } from "../schema/variants";
import type { FieldNode } from "../store/fieldNode";

/** A field's path with `*` for each row, so that it is the same after a row has moved, and for the server's copy. */
const columnOf = (path: readonly unknown[]): string =>
  JSON.stringify(path.map((key) => (/^\d+$/.test(`${key}`) ? "*" : key)));

const namesConfirmation = (key: string): boolean => /confirm|repeat|again|retype|re-?enter|verif/i.test(key);

/** Whether two texts are near enough for one to give the other away: a start of it, or a copy with a slip. */
function isNear(text: string, secret: string): boolean {
  if (secret.startsWith(text) || (secret.length > 3 && text.startsWith(secret))) return true;
  const [a, b] = [text.toLowerCase(), secret.toLowerCase()];
  let [start, end] = [0, 0];
  while (start < a.length && a[start] === b[start]) start++;
  while (start + end < a.length && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return start + end > 3 && (start + end) * 2 >= secret.length;
}

const isPlainText = ({ outcomes }: FieldVariants): boolean =>
  outcomes.some(({ node }) => keywordOf(node)?.type === "string" && !keywordOf(node)!.format);

/** The columns of each form that have had a password control. They stay secret when it shows its text. */
const concealedByForm = new WeakMap<FieldNode, Set<string>>();

/** Keeps secrets out of a form's drafts: those that the schema names, and those that only the page or the text shows. */
export class DraftSecrets {
  private readonly concealed: Set<string>;

  constructor(private readonly root: FieldNode) {
    this.concealed = concealedByForm.get(root) ?? concealedByForm.set(root, new Set()).get(root)!;
  }

  /** Makes a field secret for good, in every row. Says whether it was not yet. */
  conceal(path: readonly unknown[]): boolean {
    const { size } = this.concealed;
    return this.concealed.add(columnOf(path)).size > size;
  }

  /** Whether nothing of a field may be stored, not even that it was cleared. */
  covers({ variants, key, path }: FieldNode): boolean {
    return isSecret(variants, key) || this.concealed.has(columnOf(path));
  }

  /** The values of a whole form, without secrets and files. */
  without(values: unknown): unknown {
    const texts: string[] = [];
    return shareable(this.strip(values, this.root.variants, [], texts), this.root.variants, texts);
  }

  /** Leaves out concealed fields and confirmations, and adds the text of the concealed ones to `texts`. */
  private strip(value: unknown, variants: FieldVariants, path: readonly string[], texts: string[]): unknown {
    if (!isData(value)) return value;
    const entries = Object.keys(value).map((key) => {
      const below = variantsUnder(variants, key);
      const isConcealed = this.concealed.has(columnOf([...path, key]));
      return { key, below, isConcealed, isSecret: isConcealed || isSecret(below, key), entry: value[key] };
    });
    const secrets = entries.flatMap(({ isSecret, entry }) => (isSecret && !isBlank(entry) ? `${entry}` : []));
    // A rule on the whole object, or another library's, does not say which field confirms the password beside it.
    const isConfirmation = (key: string, below: FieldVariants, entry: unknown): boolean =>
      typeof entry === "string" &&
      !isBlank(entry) &&
      isPlainText(below) &&
      ((namesConfirmation(key) && this.hasSecretField(variants, path)) || secrets.some((one) => isNear(entry, one)));
    const kept = Array.isArray(value) ? [] : {};
    for (const { key, below, isConcealed, isSecret, entry } of entries) {
      if (isConcealed && !isBlank(entry)) texts.push(`${entry}`);
      const isLeftOut = isConcealed || (!isSecret && isConfirmation(key, below, entry));
      writeKey(kept, key, isLeftOut ? undefined : this.strip(entry, below, [...path, key], texts));
    }
    return kept;
  }

  private hasSecretField(group: FieldVariants, path: readonly string[]): boolean {
    const keys = group.outcomes.flatMap(({ node }) => (node.kind === "object" ? [...node.fields.keys()] : []));
    return keys.some((key) => isSecret(variantsUnder(group, key), key) || this.concealed.has(columnOf([...path, key])));
  }
}
