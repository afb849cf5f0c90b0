import type { KeywordName } from "../language/keywords";
import type { After, Before, Trim, TrimEnd } from "./utilities";
import type { FamilyOf } from "./words";

type Shapes = {
  count: `${number}`;
  value: `${number}`;
  date: `${number}-${number}-${string}`;
  time: `${number}:${string}`;
  size: `${number}${"" | " "}${"" | "B" | "KB" | "MB" | "GB"}`;
};

interface Examples {
  count: "a whole number, 0 or more";
  value: "a number";
  date: "a date, such as 2024-05-31";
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

type IsBound<Text extends string, Measure extends keyof Shapes> = Text extends ""
  ? true
  : Measure extends "count"
    ? Text extends `${string}${"-" | "." | "e"}${string}`
      ? false
      : Text extends Shapes[Measure]
        ? true
        : false
    : Uppercase<Text> extends Shapes[Measure]
      ? true
      : false;

/** Reads `min,max)`, after the opening bracket. */
export type ParseBounds<S, Measure extends keyof Shapes> = S extends `${infer Inside})${infer Rest}`
  ? (Inside extends `${infer Min},${infer Max}` ? Trim<Min> | Trim<Max> : Trim<Inside>) extends infer Bounds extends
      string
    ? [Bounds] extends [""]
      ? "These brackets hold no bound"
      : IsBound<Bounds, Measure> extends true
        ? [Inside, Measure] extends [`${string},${string}`, unknown] | [unknown, "count" | "size"]
          ? [Rest]
          : `One bound could be the least or the most. Write (${Inside},) or (,${Inside})`
        : `A bound here must be ${Examples[Measure]}`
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
