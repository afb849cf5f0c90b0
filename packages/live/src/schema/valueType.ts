import { Run, type Environment } from "@reliant/core/checks";
import { convertAt, toWallClock, dayOf } from "@reliant/core/conversion";
import { isFixed, mayBeMissing } from "@reliant/core/tree";
import { isBlank, isEqual, isContainer } from "@reliant/core/values";
import { describe, type InForce } from "./describe";
import { isTextChoice, mayBe, nodeWithDefault, variantsOf, variantsUnder, type FieldVariants } from "./variants";
import type { FieldKind } from "../types";

/** A value as the rows that it stands for. */
export function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return isBlank(value) ? [] : [value];
}

/** The language and the zone in which text is read. */
export type Reading = Pick<Environment, "locale" | "defaultLocale" | "origin">;

/** Each box of a group asks whether the same list holds its value, so the list is converted once. */
const convertedRows = new WeakMap<unknown[], { variants: FieldVariants; locale: unknown; rows: Set<unknown> }>();

/** What one field holds, for whoever shows it in a control. In a list, the members speak of a row. */
export class ValueType {
  readonly isList: boolean;
  private readonly variants: FieldVariants;
  /** The field as its branch and its union's member have it now. Those alone give conversion and a default. */
  private readonly current: FieldVariants;

  constructor(
    private readonly field: FieldVariants,
    private readonly reading: Reading,
    inForce?: InForce,
  ) {
    const { active, place, branch } = inForce ?? {};
    const hasRivals = field.outcomes.length > 1 && (field.declared.length > 1 || place?.node.kind === "when");
    const chosen = place?.node.kind === "when" ? branch : place;
    // A union's tag offers the constants of all members.
    const isChosen = hasRivals && active && chosen && !field.outcomes.every(({ node }) => isFixed(node));
    this.current = isChosen ? { ...variantsOf([chosen]), declared: [place!, chosen] } : field;
    this.isList = mayBe(field, "array");
    this.variants = this.isList ? variantsUnder(field, "0") : this.current;
  }

  get kind(): FieldKind {
    return describe(this.variants).kind;
  }

  /** Whether a default fills in where the field is missing. A box and a list are never missing, only empty. */
  get hasDefault(): boolean {
    return !this.isList && !this.mayBe("boolean") && !!nodeWithDefault(this.current);
  }

  /** That default, unless it is made afresh each time. */
  get fallback(): unknown {
    const node = this.hasDefault ? nodeWithDefault(this.current) : undefined;
    return typeof node?.default === "function" ? undefined : node?.default;
  }

  /** Whether this is an object that is there whatever is entered. */
  get isFixedGroup(): boolean {
    const { declared } = this.field;
    return declared.length > 0 && declared.every(({ node }) => node.kind === "object" && !mayBeMissing(node));
  }

  mayBe(family: "number" | "boolean"): boolean {
    return mayBe(this.variants, family);
  }

  /** Text as the typed value that it means. What cannot be read stays as it is. */
  convert(value: unknown): unknown {
    if (isTextChoice(this.variants, value)) return value;
    const { locale, defaultLocale, origin } = this.reading;
    const run = new Run({ locale, defaultLocale, origin });
    return this.variants.outcomes.reduce((converted, place) => convertAt(place, converted, run), value);
  }

  /** Whether `value` is, or has among its rows, what a box or an option offers. */
  includes(value: unknown, offered: unknown): boolean {
    const wanted = this.convert(offered);
    if (!Array.isArray(value) || isContainer(wanted))
      return listOf(value).some((row) => row === offered || isEqual(this.convert(row), wanted));
    const { variants } = this;
    const locale = this.reading.locale ?? this.reading.defaultLocale;
    let known = convertedRows.get(value);
    if (known?.variants !== variants || known.locale !== locale)
      convertedRows.set(value, (known = { variants, locale, rows: new Set(value.map((row) => this.convert(row))) }));
    return known.rows.has(wanted);
  }

  /** The day of a date in the form's zone, as `2031-03-07`. */
  dayOf(date: Date): string {
    return dayOf(date, this.reading.origin?.timeZone);
  }

  /** What a clock in the form's zone shows at that moment, as `2031-03-07T18:30`. */
  clockAt(date: Date): string {
    const clock = new Date(toWallClock(+date, this.reading.origin?.timeZone)).toISOString();
    return clock.replace(/(:00)?\.\d+Z$/, "");
  }

  /** The word that is the field's whole type, if that is a constant written without `=`. */
  get loneWord(): string | undefined {
    const [place, ...others] = this.variants.declared;
    return place?.node.kind === "constant" && place.node.bare && !others.length ? `${place.node.value}` : undefined;
  }
}
