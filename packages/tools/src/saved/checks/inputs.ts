import { Place, reporter, type Adapter, type Run } from "@reliant/core/checks";
import { convertAt, timeZoneOf, toWallClock } from "@reliant/core/conversion";
import type { Node } from "@reliant/core/tree";
import { isBlank, isData, isObject } from "@reliant/core/values";
import { formatCheckOf } from "./textFormats";

// How a form enters what JSON Schema writes its own way.

/** The controls that text may ask for. */
export const inputKinds = ["email", "url", "datetime", "time"] as const;

const isInstant = (value: unknown): boolean => typeof value === "string" && formatCheckOf("date-time")!.test(value);
const isZonedTime = (value: unknown): boolean => typeof value === "string" && formatCheckOf("time")!.test(value);

/** How many minutes the clocks of the form's zone are ahead of UTC now. A time has no day that could say more. */
function zoneOffset(run: Run): number {
  const now = Date.now();
  return Math.round((toWallClock(now, timeZoneOf(run)) - now) / 60_000);
}

const printMinutes = (minutes: number): string => new Date(minutes * 60_000).toISOString().slice(11, 16);
const readMinutes = (clock: string): number => +clock.slice(0, 2) * 60 + +clock.slice(3, 5);

function withOffset(clock: string, run: Run): string {
  const offset = zoneOffset(run);
  return clock.padEnd(8, ":00") + (offset ? (offset < 0 ? "-" : "+") + printMinutes(Math.abs(offset)) : "Z");
}

/** What the clocks of the form's zone show at a time that has an offset. */
function inZone(time: string, run: Run): string {
  const [, sign, ahead] = /([+-])(\d\d:\d\d)$/.exec(time) ?? [];
  const offset = ahead ? readMinutes(ahead) * (sign === "-" ? -1 : 1) : 0;
  return printMinutes(readMinutes(time) - offset + zoneOffset(run)) + time.slice(5, 8).replace(":00", "");
}

/** Reads what was entered as our keyword `name` would, and writes that as the format wants it. Valid text stays as it is. */
const enteredAs =
  (
    name: "datetime" | "time",
    isValid: (value: unknown) => boolean,
    write: (read: never, run: Run) => string,
  ): Adapter =>
  (place, check) => {
    if (!place.settings.loose) return check;
    const asKeyword = new Place({ kind: "keyword", name }, place.settings, place);
    return (value, run, key) => {
      if (isBlank(value) || isValid(value)) return check(value, run, key);
      const { failures } = run;
      const read = asKeyword.check(value, run, key);
      return run.failures > failures ? value : check(write(read as never, run), run, key);
    };
  };

const asInstant = /* @__PURE__ */ enteredAs("datetime", isInstant, (date: Date) =>
  date.toISOString().replace(".000Z", "Z"),
);
const asZonedTime = /* @__PURE__ */ enteredAs("time", isZonedTime, withOffset);

const showInstant = (value: unknown, { settings }: Place, run: Run): unknown =>
  convertAt(new Place({ kind: "keyword", name: "datetime" }, settings), value, run);

const showTime = (value: unknown, _place: Place, run: Run): unknown =>
  isZonedTime(value) ? inZone(value as string, run) : value;

/** A copy of a node for text that gets this control. A date or a time is entered in the form's zone. */
export function withInput(node: Node, input: (typeof inputKinds)[number]): Node {
  if (input === "datetime") return { ...node, input, adapt: asInstant, toControl: showInstant };
  return input === "time" ? { ...node, input, adapt: asZonedTime, toControl: showTime } : { ...node, input };
}

const leaveOutUnticked: Adapter = (place, check) => {
  if (!place.settings.form) return check;
  return (value, run, key) => {
    const output = check(value === false ? undefined : value, run, key);
    return output === false ? undefined : output;
  };
};

const holdsNothing = (value: unknown): boolean =>
  isObject(value) && isData(value)
    ? Object.values(value).every(holdsNothing)
    : Array.isArray(value)
      ? !value.length
      : value === false || isBlank(value);

const refuseBlank: Adapter = (place, check) => {
  if (!place.settings.form) return check;
  const missing = reporter(place, "required");
  return (value, run, key) => {
    const { failures } = run;
    const output = check(value, run, key);
    // No control gives `null`, so that is a stored value.
    const isGiven =
      value === null ||
      value === false ||
      (value === undefined ? place.node.default !== undefined : !holdsNothing(value));
    if (!isGiven && run.failures === failures) missing(undefined, run, key);
    return output;
  };
};

const blankAdapters = { omit: leaveOutUnticked, refuse: refuseBlank };

/** What a form does in place of making `false`, `""`, `null` or `[]` of a blank: it omits a box, or refuses the blank. */
export type OnBlank = keyof typeof blankAdapters;

/** A copy of `node` whose blank a form treats so. */
export const withOnBlank = (node: Node, onBlank: OnBlank): Node => ({ ...node, adapt: blankAdapters[onBlank] });

/** What `withOnBlank` has set, if it made this node. */
export const onBlankOf = ({ adapt }: Node): OnBlank | undefined =>
  (["omit", "refuse"] as const).find((onBlank) => blankAdapters[onBlank] === adapt);
