import { choicesOf, opens } from "@reliant/core/tree";
import { isBlank, isData, isFile, readKey, writeKey } from "@reliant/core/values";
import { listOf, ValueType, type Reading } from "../schema/valueType";
import { exists, isSecret, mayBe, variantsOf, variantsUnder, type FieldVariants } from "../schema/variants";

/** Whether one value still suits its field. Text that is invalid does: that is how the person left it. */
function suits(reading: Reading, value: unknown, variants: FieldVariants): boolean {
  if (isBlank(value) || variants.free) return true;
  return variants.outcomes.some((place) => {
    const type = new ValueType(variantsOf([place]), reading);
    const choices = choicesOf(place.node);
    if (choices) return type.includes(choices, value);
    if (type.kind === "boolean") return typeof type.convert(value) === "boolean";
    return typeof value !== "boolean" && !opens(place.node) && type.kind !== "file";
  });
}

/** What the schema of today still takes of a stored value. Secrets and files were never stored, and stay as in `current`. */
export function fitted(
  reading: Reading,
  value: unknown,
  variants: FieldVariants,
  key: string,
  current: unknown,
): unknown {
  if (isSecret(variants, key) || listOf(current).some(isFile)) return current;
  if (!isData(value)) return suits(reading, value, variants) ? value : undefined;
  if (!variants.opens) return variants.free ? value : undefined;
  const under = (name: string): unknown =>
    fitted(reading, readKey(value, name), variantsUnder(variants, name), name, readKey(current, name));
  if (Array.isArray(value) !== (mayBe(variants, "array") || mayBe(variants, "tuple"))) return undefined;
  if (Array.isArray(value)) {
    const rows = value.map((_, index) => under(`${index}`));
    return mayBe(variants, "tuple") ? rows : rows.filter((row) => row !== undefined);
  }
  const fields = {};
  const isStrict = variants.outcomes.some(({ settings }) => settings.unknownKeys === "refuse");
  for (const name of new Set([...Object.keys(value), ...Object.keys(isData(current) ? current : {})])) {
    // A key that the schema lacks may be the row's id.
    const entry = exists(variantsUnder(variants, name)) ? under(name) : isStrict ? undefined : readKey(value, name);
    if (entry !== undefined) writeKey(fields, name, entry);
  }
  return fields;
}
