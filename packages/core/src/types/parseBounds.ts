import type { KeywordName } from "../language/keywords";
import type { After, Before, Trim, TrimEnd } from "./utilities";
import type { FamilyOf } from "./words";

type Gap = "" | " ";
type Offset = `${Gap}${"+" | "-"}${Gap}${bigint}${"D" | "W" | "M" | "Y"}`;

/** In upper case, since a size's unit may be in either. */
type Shapes = {
  count: `${number}`;
  value: `${number}`;
  date: `${number}-${number}-${string}` | `${"TODAY" | "NOW"}${"" | Offset}`;
  time: `${number}:${string}`;
  size: `${number}${"" | " "}${"" | "B" | "KB" | "MB" | "GB"}`;
};

interface Examples {
  count: "a whole number, 0 or more";
  value: "a number";
  date: "a date, such as 2024-05-31, today-18y or @start";
  time: "a time, such as 09:30";
  size: "a size, such as 5MB";
}

interface Measures {
  string: "count";
  number: "value";
  date: "date";
  file: "size";
}

export type MeasureOf<Name extends KeywordName> = Name extends "date.iso"
  ? "date"
  : Name extends "time"
    ? "time"
    : Measures[FamilyOf<Name> & keyof Measures];

type IsBound<Text extends string, Measure extends keyof Shapes> = Text extends "" | `@${string}`
  ? Text extends "@"
    ? false
    : true
  : Measure extends "count"
    ? Text extends `${string}${"-" | "." | "e"}${string}`
      ? false
      : Text extends Shapes[Measure]
        ? true
        : false
    : Uppercase<Text> extends Shapes[Measure]
      ? true
      : false;

type ParseStep<Step, Measure, Rest> = Measure extends "value"
  ? Step extends `${number}`
    ? Step extends "0" | `-${string}`
      ? "A step must be a number above 0"
      : [Rest]
    : Step extends ""
      ? "Expected a step"
      : "A step must be a number above 0"
  : "Only a number takes a step";

/** `Then`, if each of `Bounds` is a bound or is left out. */
type IfBounds<Bounds extends string, Measure extends keyof Shapes, Then> =
  IsBound<Bounds, Measure> extends true ? Then : `A bound here must be ${Examples[Measure]}`;

/** Reads `min,max)`, or for a number `min,max,step)`, after the opening bracket. */
export type ParseBounds<S, Measure extends keyof Shapes> = S extends `${infer Inside})${infer Rest}`
  ? Inside extends `${infer Min},${infer Max},${infer Step}`
    ? IfBounds<Trim<Min> | Trim<Max>, Measure, ParseStep<Trim<Step>, Measure, Rest>>
    : (Inside extends `${infer Min},${infer Max}` ? Trim<Min> | Trim<Max> : Trim<Inside>) extends infer Bounds extends
          string
      ? [Bounds] extends [""]
        ? "These brackets hold no bound"
        : IfBounds<
            Bounds,
            Measure,
            [Inside, Measure, Bounds] extends
              [`${string},${string}`, unknown, unknown] | [unknown, "count" | "size", `${number}${string}`]
              ? [Rest]
              : `One bound could be the least or the most. Write (${Inside},) or (,${Inside})`
          >
      : never
  : "Expected ')' after the bounds";

type SkipClass<S> = S extends `${infer Head}]${infer Rest}`
  ? Head extends `${string}\\${string}`
    ? S extends `${string}\\${infer Escaped}`
      ? Escaped extends `${string}${infer Tail}`
        ? SkipClass<Tail>
        : ""
      : never
    : Rest
  : "";

type Ordinary<S> = Before<Before<Before<Before<S, ")">, "\\">, "[">, "(">;

/** Skips a pattern and its closing bracket. It jumps from one special character to the next, so long patterns fit. */
export type ParsePattern<S, Groups extends 0[] = []> =
  After<S, Ordinary<S>> extends `${infer Special}${infer Rest}`
    ? Special extends "\\"
      ? ParsePattern<Rest extends `${string}${infer Tail}` ? Tail : "", Groups>
      : Special extends "["
        ? ParsePattern<SkipClass<Rest>, Groups>
        : Special extends "("
          ? ParsePattern<Rest, [0, ...Groups]>
          : Groups extends [0, ...infer Outer extends 0[]]
            ? ParsePattern<Rest, Outer>
            : TrimEnd<Ordinary<S>> extends `${string}/${string}`
              ? [Rest]
              : "A pattern must end with '/'"
    : "This pattern never ends: close its groups and classes, then end it with '/)'";
