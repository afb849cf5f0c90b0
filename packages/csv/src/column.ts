import type { Issue } from "@reliant/core";
import { looseCheck, Run, type Place } from "@reliant/core/checks";
import { choicesOf, holdsSecret, isSecretKey, nameOf } from "@reliant/core/tree";
import type { Key } from "@reliant/core/values";
import type { CellReader, Refusal } from "./cells/types";
import { shownText, textOf } from "./cellText";
import type { Field } from "./fields";

/** What a loose schema makes of a blank cell at `place`. */
const blankAt = (place: Place): unknown => looseCheck(place, (value) => value)("", new Run({}));

/** A column of the file, and the field that it fills. */
export class Column {
  /** The value of a blank cell. Where a union's members disagree, it stays text for the parse. */
  readonly blank: unknown;
  private readonly isSecret: boolean;
  private readonly blankWords: readonly string[];

  constructor(
    readonly index: number,
    readonly field: Field,
    readonly reader: CellReader,
    blankWords: readonly string[],
  ) {
    // In `yes|no|N/A`, the last is an answer.
    const choices = [...field.places, ...field.shapes].flatMap(({ node }) => choicesOf(node) ?? []);
    this.blankWords = blankWords.filter((word) => !choices.includes(word));
    const blanks = field.places.map(blankAt);
    this.blank = blanks.every((blank) => blank === blanks[0]) ? blanks[0] : "";
    this.isSecret =
      field.path.some((key: Key) => isSecretKey(key)) ||
      field.places.some(({ settings, node }) => settings.secret || holdsSecret(node));
  }

  /** This column's text in a row. Spaces around a cell are padding, except in a password. */
  textIn(cells: readonly string[]): string {
    const cell = cells[this.index] ?? "";
    const text = textOf(cell, this.blankWords);
    return this.isSecret && text ? shownText(cell) : text;
  }

  issueFor({ code, message }: Refusal, text: string): Issue {
    const { path, places, label } = this.field;
    const received = this.isSecret ? undefined : text;
    return { path: [...path], code, message, expected: nameOf(places[0]!.node), received, ...(label && { label }) };
  }
}
