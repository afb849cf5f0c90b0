// What the form should do, worked out from the docs alone. Nothing here runs the library.
import { fields, fieldsWith, isFlag, isList, seatFields } from "./fields.js";

export const isBlank = (value) => value === false || value.length === 0;

/** An entry is what a control shows: text, a tick or a list of texts. This is the typed value that it stands for. */
export function typedValue({ type }, entry) {
  if (entry === "") return undefined;
  if (type === "number") return Number(entry);
  return type === "date" ? new Date(`${entry}T00:00:00Z`) : entry;
}

/** Entries as nested, typed values, of those fields that `keeps` picks. */
function valuesOf(entries, members, keeps) {
  const values = {};
  for (const field of members.filter((field) => keeps(field, entries[field.name]))) {
    const [key, inner] = field.name.split(".");
    const value = typedValue(field, entries[field.name]);
    values[key] = inner ? { [inner]: value } : value;
  }
  return values;
}

const isFilledIn = (_field, entry) => !isBlank(entry);

/** A row, or the whole form, as a program gives it: with nothing for a blank. */
export const givenSeat = (seat) => valuesOf(seat, seatFields, isFilledIn);
export const givenValues = (entries) => ({
  ...valuesOf(entries, fields, isFilledIn),
  seats: entries.seats.map(givenSeat),
});

export class Model {
  /** The parts of the form that are off the page, and those that are disabled. */
  view = { unmounted: [], disabled: [] };
  /** The output of each valid submit so far. */
  sent = [];

  constructor(initial) {
    this.reset(initial);
  }

  reset(initial = this.initial) {
    this.initial = initial;
    this.entries = structuredClone(initial);
  }

  get fields() {
    return fieldsWith(this.entries.seats.length);
  }

  find(name) {
    return this.fields.find((field) => field.name === name);
  }

  get(name) {
    const [holder, key] = this.#placeOf(name);
    return holder[key];
  }

  set(name, entry) {
    const [holder, key] = this.#placeOf(name);
    holder[key] = entry;
  }

  isActive({ name }) {
    if (name === "vatId") return this.entries.kind === "business";
    return name !== "reason" || this.entries.agree;
  }

  isShown(field) {
    return field.type !== "none" && !this.#isAmong("unmounted", field) && (field.stays || this.isActive(field));
  }

  isUsable(field) {
    return this.isShown(field) && !this.#isAmong("disabled", field);
  }

  get invalidNames() {
    const isInvalid = ({ name, part }) => {
      const entry = this.get(name);
      if (name === "title" || name === "vatId") return entry === "";
      if (name === "count") return Number(entry) > 999;
      return part === "seats.name" && entry.length > 6;
    };
    return this.fields.filter((field) => this.isActive(field) && isInvalid(field)).map(({ name }) => name);
  }

  get output() {
    const counts = (field, entry) => this.isActive(field) && (isFlag(field) || isList(field) || entry !== "");
    const seats = this.entries.seats.map((seat) => valuesOf(seat, seatFields, counts));
    return structuredClone({ address: {}, ...valuesOf(this.entries, fields, counts), seats });
  }

  /** The entries of these fields, by name. */
  entriesOf(some) {
    return Object.fromEntries(some.map(({ name }) => [name, this.get(name)]));
  }

  #isAmong(list, { name, part }) {
    return (part ? [part, "seats"] : [name]).some((one) => this.view[list].includes(one));
  }

  #placeOf(name) {
    const [first, index, key] = name.split(".");
    return first === "seats" ? [this.entries.seats[index], key] : [this.entries, name];
  }
}
