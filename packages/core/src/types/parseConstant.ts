import type { After, Before, Flat, TrimEnd, TrimStart } from "./utilities";
import type { NumberOf, ValueOfWord } from "./words";

// Like every step of the type-level parser, these give a tuple that ends in the unread text, or a sentence.

interface Escapes {
  b: "\b";
  f: "\f";
  n: "\n";
  r: "\r";
  t: "\t";
}

/** Reads up to the closing `Quote`. Types cannot decode `\u`, so text that holds one is any string. */
export type Quoted<S, Quote extends string, Read extends string = ""> = S extends `${infer Head}${Quote}${infer Rest}`
  ? Head extends `${infer Plain}\\${string}`
    ? After<S, `${Plain}\\`> extends `${infer Next}${infer Tail}`
      ? Quoted<
          Tail,
          Quote,
          Next extends "u"
            ? string
            : string extends Read
              ? string
              : `${Read}${Plain}${Next extends keyof Escapes ? Escapes[Next] : Next}`
        >
      : never
    : [string extends Read ? string : `${Read}${Head}`, Rest]
  : "A quote is never closed";

type Bare<S> = Before<Before<Before<Before<S, ",">, "]">, "}">, ":">;

type ParseRows<S, Rows extends unknown[]> = S extends `]${infer Rest}`
  ? [Rows, Rest]
  : ParseJson<S> extends [infer Row, infer Rest]
    ? TrimStart<Rest> extends `,${infer More}`
      ? ParseRows<TrimStart<More>, [...Rows, Row]>
      : TrimStart<Rest> extends `]${infer More}`
        ? [[...Rows, Row], More]
        : "A constant array is never closed"
    : ParseJson<S>;

type ParseKey<S> = S extends `${infer Quote extends '"' | "'"}${infer Rest}`
  ? Quoted<Rest, Quote>
  : [TrimEnd<Bare<S>>, After<S, Bare<S>>];

type ParseEntries<S, Entries> =
  ParseKey<S> extends [infer Key extends string, `${string}:${infer Rest}`]
    ? ParseJson<TrimStart<Rest>> extends [infer Value, infer Tail]
      ? TrimStart<Tail> extends `,${infer More}`
        ? ParseEntries<TrimStart<More>, Entries & Record<Key, Value>>
        : TrimStart<Tail> extends `}${infer More}`
          ? [Flat<Entries & Record<Key, Value>>, More]
          : "A constant object is never closed"
      : ParseJson<TrimStart<Rest>>
    : "A constant object needs key: value";

/** Reads a JSON value, in which keys and words may go without quotes. */
export type ParseJson<S> = S extends `${infer Quote extends '"' | "'"}${infer Rest}`
  ? Quoted<Rest, Quote>
  : S extends `[${infer Rest}`
    ? ParseRows<TrimStart<Rest>, []>
    : S extends `{${infer Rest}`
      ? TrimStart<Rest> extends `}${infer More}`
        ? [Record<string, never>, More]
        : ParseEntries<TrimStart<Rest>, unknown>
      : TrimEnd<Bare<S>> extends infer Word
        ? Word extends ""
          ? "A constant is missing a value"
          : [Word extends `${number}` ? NumberOf<Word> : ValueOfWord<Word>, After<S, Word>]
        : never;
