import { LOOK_AHEAD, Refusal, type FileContext } from "./types";

export type DecimalMark = "." | ",";
export type DateOrder = "day" | "month";
export type Way = DecimalMark | DateOrder;

const descriptions: Record<Way, string> = {
  ".": "a decimal point",
  ",": "a decimal comma",
  day: "the day first",
  month: "the month first",
};

/**
 * The one way, out of two, in which a column writes its numbers or dates. Once it is chosen it never changes: a cell
 * that can only be read the other way is refused.
 */
export class Notation<Own extends Way> {
  way: Own | undefined = undefined;
  /** Why a cell with two readings may be read by `way`; or that it may not, as the signs disagree. */
  basis: "values" | "locale" | "custom" | "contested" | undefined = undefined;
  /** The ways that cells with only one reading have shown, in order. */
  private readonly shown: Own[] = [];

  /** `ofLocale` is the way of the file's locale. */
  constructor(
    private readonly file: FileContext,
    private readonly ofLocale: Own | undefined,
  ) {}

  /** The way, if nothing but this file shows it. */
  get ofFile(): Own | undefined {
    return !this.ofLocale && this.basis && this.basis !== "contested" ? this.way : undefined;
  }

  /** Takes note of a cell that can only be read in this way. */
  note(way: Own): void {
    if (!this.shown.includes(way)) this.shown.push(way);
  }

  /** Gives nothing if a cell that can only be read in this way belongs in the column. */
  admit(way: Own): Refusal | typeof LOOK_AHEAD | undefined {
    this.note(way);
    if (!this.way && this.ofLocale && way !== this.ofLocale) {
      if (!this.file.hasLookedAhead) return LOOK_AHEAD;
      this.settle();
    }
    this.way ??= way;
    if (way === this.way) return undefined;
    return new Refusal(
      `This has ${descriptions[way]}, but the column has ${descriptions[this.way]}: ` +
        'write it like the others, or state the way with the option "locale"',
    );
  }

  /** The way to read a cell that has two readings, if anything settles it. `custom` holds where no cell shows one. */
  resolve(custom: Own | undefined): Own | Refusal | typeof LOOK_AHEAD | undefined {
    if (!this.basis) {
      if (!this.file.hasLookedAhead) return LOOK_AHEAD;
      this.settle(custom);
    }
    if (this.basis !== "contested") return this.way;
    return new Refusal(
      this.ofLocale
        ? `This has two readings: the column has ${descriptions[this.way!]}, ` +
            `but the option "locale" has ${descriptions[this.ofLocale]}`
        : 'This has two readings, and the column has cells of both kinds: set the option "locale" to one that writes it as it is meant',
    );
  }

  private settle(custom?: Own): void {
    const { shown, ofLocale } = this;
    if (!shown.length) {
      this.way = custom ?? ofLocale;
      this.basis = custom ? "custom" : ofLocale && "locale";
    } else {
      // One slip must not turn a whole column against the locale, or against its other cells.
      const isAgreed = ofLocale ? shown.includes(ofLocale) : shown.length === 1;
      this.way = (isAgreed && ofLocale) || shown[0];
      this.basis = isAgreed ? "values" : "contested";
    }
  }
}
