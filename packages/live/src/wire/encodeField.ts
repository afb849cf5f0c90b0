import { inspect, Run, tagOf } from "@reliant/core/checks";
import { isBlank, isData, isEqual } from "@reliant/core/values";
import { isLoneRow } from "../schema/loneRows";
import { listOf, ValueType } from "../schema/valueType";
import { mayBe, variantsOf, variantsUnder, type FieldVariants } from "../schema/variants";
import type { FormSettings } from "../store/dependencies";
import type { FieldNode } from "../store/fieldNode";
import { entryFor, valueOfEntries } from "./entries";

/**
 * What a field may be under its conditions and tags as they stand: a number in another branch would make 7 of "007".
 * All members of a union without a tag stay in force, since a server tries them again.
 */
export function variantsInForce({ branch, variants }: FieldNode): FieldVariants {
  const union = branch?.parent;
  return branch ? variantsOf([union?.node.kind === "union" && !tagOf(union) ? union : branch]) : variants;
}

const isMixed = ({ free, outcomes }: FieldVariants): boolean =>
  free || (outcomes.length > 1 && outcomes.some(({ node }) => node.kind !== "constant"));

/** Whether the type of a field's value can change its output, as in a `string|int`. Its text is then not enough. */
export function needsExactValue(field: FieldNode): boolean {
  const { place, raw } = field;
  const variants = variantsInForce(field);
  if (!place || isMixed(variants)) return true;
  const rows = variantsUnder(variants, "0");
  return mayBe(variants, "array") && (rows.opens ? !isData(raw) && !isBlank(raw) : isMixed(rows));
}

/** The value that a server is to get, and the entries for it unless the `given` ones of its controls spell it. */
export function encodeField(
  field: FieldNode,
  given: unknown[],
  isBound: boolean,
  { locale, defaultLocale, origin }: FormSettings,
): [value: unknown, entries?: (string | File)[]] {
  const { place, branch, absent } = field;
  const variants = variantsInForce(field);
  const isExact = needsExactValue(field) || (absent && field.variants.outcomes.length > 1);
  const reading = { locale, defaultLocale, origin };
  const onPage = new ValueType(variants, reading);
  const onServer = new ValueType(variants, { ...reading, origin: { ...origin, dotInDoubt: true } });
  // What a kit posts is its own way of showing the value, which stays only if it reads the same anywhere.
  const readers = isBound ? [onServer] : [onServer, new ValueType(variants, {})];
  const meaning = (type: ValueType, value: unknown): unknown[] =>
    isExact
      ? listOf(value)
      : listOf(value)
          .map((row) => type.convert(row))
          .filter((row) => row !== false || type.isList || !type.mayBe("boolean"));

  let { value } = field;
  // An unticked box in a blank group must not look like an entry, whatever its name stands for in another member.
  if (absent && value !== undefined) value = "";
  else if (isData(value) && variants.free && !field.inner) value = JSON.stringify(value);
  else if (!field.inner && !onPage.isList && isLoneRow(value)) value = value[0] ?? "";
  if (isExact && branch && !isEqual(onPage.convert(value), onServer.convert(value))) {
    // A server would find this `1.234` ambiguous, so it goes as a number if the page has taken it for one.
    if (inspect(branch, value, new Run(reading)).value !== value) value = onPage.convert(value);
  }

  const wanted = meaning(onPage, value);
  const received = valueOfEntries(field.variants, given);
  if (wanted.length) {
    const isRight = readers.every((reader) => isEqual(meaning(reader, received), wanted));
    return [value, isRight ? undefined : wanted.map((row) => entryFor(row, onServer))];
  }

  // A default fills what is missing and leaves a blank alone, and a row is there only if something of it is sent.
  const hasDefault =
    onPage.hasDefault || (!onPage.isList && !onPage.mayBe("boolean") && place?.node.default !== undefined);
  const isInRow = field.path.some((key) => typeof key === "number");
  const needsBlank = hasDefault ? value !== undefined : isInRow && !onPage.isList;
  const mayBeBlank = !hasDefault || needsBlank;
  const isRight = given.length ? mayBeBlank && !meaning(onServer, received).length : !needsBlank;
  return [value, isRight ? undefined : needsBlank ? [""] : []];
}
