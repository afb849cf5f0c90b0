import { choicesOf, converterFor, keywordOf, type Node, type Place } from "@reliant/core";
import type { Field } from "../fields";
import { booleanReader } from "./booleans";
import { DateReader } from "./dates";
import type { Way } from "./notation";
import { NumberReader } from "./numbers";
import type { CellReader, FileContext } from "./types";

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

/** Makes the reader of a field's column. Where a condition or a union chooses between types, the cells stay text. */
export function readerFor(
  field: Field,
  file: FileContext,
  tag: string | undefined,
  onSettled: (way: Way) => void,
): CellReader {
  const { shapes, places } = field;
  const families = new Set(shapes.map(familyOf));
  const [family] = families.size === 1 ? families : [];
  const isWhole = shapes.every(({ node }) => keywordOf(node)?.whole);
  if (family === "number") return new NumberReader(file, tag, isWhole, onSettled);
  if (family === "date" || family === "day") return new DateReader(file, tag, shapes[0]!, onSettled);
  if (family === "boolean") return booleanReader(tag);
  return hasOneType(field) ? plainReader(places[0]!.node, tag) : { read: (text) => text };
}
