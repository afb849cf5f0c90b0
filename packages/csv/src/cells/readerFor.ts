import { Run, type Place } from "@reliant/core/checks";
import { convertAt, converterFor } from "@reliant/core/conversion";
import { choicesOf, keywordOf, type Node } from "@reliant/core/tree";
import { isEqual } from "@reliant/core/values";
import type { Field } from "../fields";
import { booleanReader } from "./booleans";
import { DateReader } from "./dates";
import { NumberReader } from "./numbers";
import { LOOK_AHEAD, Refusal, type CellReader, type FileContext } from "./types";

/** Whether a field has one type whatever the row holds, so that a cell can be converted without a parse. */
export const hasOneType = ({ places }: Field): boolean =>
  places.length === 1 && (places[0]!.node.kind === "keyword" || !!choicesOf(places[0]!.node));

function familyOf({ node }: Place): string {
  const keyword = keywordOf(node);
  return keyword?.type === "string" && keyword.measure === "date" ? "day" : (keyword?.type ?? node.kind);
}

/** Reads choices, times and formats as a loose schema does. */
function plainReader(node: Node, tag: string | undefined): CellReader {
  const convert = converterFor(node);
  const choices = choicesOf(node) ?? [];
  const booleans = choices.some((choice) => typeof choice === "boolean") ? booleanReader(tag) : undefined;
  if (!convert) return { read: (text) => text };
  // Conversion only cleans a format such as `email`, and printable ASCII is clean.
  if (keywordOf(node)?.measure === "length")
    return { read: (text) => (/[^ -~]/.test(text) ? convert(text, tag) : text) };
  return {
    read(text) {
      if (choices.includes(text)) return text;
      const value = convert(text, tag);
      return value === undefined || typeof value === "symbol" ? (booleans?.read(text) ?? text) : value;
    },
  };
}

/**
 * Where a condition or a union chooses between types, the cells stay text and the parse converts each on its own.
 * This refuses those that it would read otherwise than `reader`, which knows the column, reads them at `place`.
 */
function watchingReader(reader: CellReader, place: Place, run: Run): CellReader {
  return {
    preview: (text) => reader.preview?.(text),
    read(text) {
      const alone = convertAt(place, text, run);
      const inColumn = reader.read(text);
      if (inColumn === LOOK_AHEAD) return inColumn;
      if (alone === text || isEqual(alone, inColumn)) return text;
      if (inColumn instanceof Refusal) return new Refusal(inColumn.message, inColumn.code, true);
      return new Refusal(
        'This has two readings, in a field with several types: give the option "locale"',
        "ambiguous",
        true,
      );
    },
  };
}

/** Makes the reader of a field's column. */
export function readerFor(field: Field, file: FileContext, tag: string | undefined): CellReader {
  const { shapes, places } = field;
  // The parse ignores such a cell, so a doubt about it must not refuse the row.
  if (places.every(({ isComputed }) => isComputed)) return { read: (text) => text };
  const families = new Set(shapes.map(familyOf));
  const notated = shapes.find((shape) => ["number", "date", "day"].includes(familyOf(shape)));
  if (notated) {
    const isWhole = shapes.every(({ node }) => keywordOf(node)?.whole);
    const reader =
      familyOf(notated) === "number"
        ? new NumberReader(file, tag, isWhole)
        : new DateReader(file, tag, notated, families.size === 1);
    return families.size === 1
      ? reader
      : watchingReader(reader, notated, new Run({ locale: tag, timeZone: file.timeZone }));
  }
  if (families.size === 1 && families.has("boolean")) return booleanReader(tag);
  return hasOneType(field) ? plainReader(places[0]!.node, tag) : { read: (text) => text };
}
