import type { KeywordName } from "../language/keywords";
import type { KeywordInput, KeywordOutput } from "./words";

// Most strings in a code base have one of a few shapes. Matching those whole costs the compiler a tenth of scanning them.

type Bounds<Bound extends string> = `(${Bound},${Bound})` | `(${Bound},)` | `(,${Bound})`;
type Counts = Bounds<`${bigint}`>;

type Words<S, Found = never> = S extends `${infer Word}|${infer Rest}` ? Words<Rest, Found | Word> : Found | S;

/** Words that mean something other than their own text. */
type Meaningful = KeywordName | "true" | "false" | `${number}` | "";

type Syntax = "(" | ")" | "[" | "]" | "!" | "?" | "=" | "'" | '"' | "<" | ">" | " " | "\n" | "\t" | "\r";

type Choice<All, Traits> = [All & Meaningful] extends [never] ? [All, All, Traits] : false;

/** What `ParseType` gives for a string of a common shape, and `false` for any other. */
export type CommonType<S, Traits> = S extends KeywordName
  ? [KeywordOutput<S>, KeywordInput<S>, Traits]
  : S extends `${"int" | "number"}${Bounds<`${number}`>}`
    ? [number, number, Traits]
    : S extends `${string}${Syntax}${string}`
      ? S extends `${string}-${string}`
        ? false
        : S extends "string!" | `string${Counts}${"" | "!"}`
          ? [string, string, Traits]
          : S extends `${infer Name extends KeywordName}[]${infer Rest}`
            ? Rest extends "" | Counts
              ? [KeywordOutput<Name>[], KeywordInput<Name>[], Traits]
              : false
            : false
      : S extends `${string}|${string}`
        ? Choice<Words<S>, Traits>
        : false;
