import type { KeywordName } from "../language/keywords";
import type { Checked, Conditional } from "./definition";
import type { ParsePattern } from "./parseBounds";
import type { Quoted } from "./parseConstant";
import type { StandardSchema } from "./standard";
import type { After, Before, Space, TrimEnd, TrimStart } from "./utilities";

// The twin of schema/contextNames.ts, for the first name of each path. Only a schema with the `context` option pays
// for it. Where a string is hard to follow it stops looking, and leaves the rest to run time.

type Quote = '"' | "'";

/** The text before the first of any of `Stops`. */
type Until<S, Stops extends string[]> = Stops extends [infer Stop extends string, ...infer Others extends string[]]
  ? Until<Before<S, Stop>, Others>
  : S;

type FirstName<S> = Exclude<
  Until<S, [" ", ".", "=", "!", "<", ">", "~", "&", "|", "*", ")", "[", ",", "+", "\n", "\t", "\r"]>,
  ""
>;

/** `S` starts at a test, or at the brackets and negations before one. */
type NamesInTest<S, Found> = S extends `${Space | "(" | "!"}${infer Rest}`
  ? NamesInTest<Rest, Found>
  : NamesAfterTest<S, Found | FirstName<S>>;

type NamesAfterTest<S, Found> =
  After<S, Until<S, ["*?", "&&", "||", '"', "'", "(", "~"]>> extends infer Next
    ? Next extends `${"&&" | "||"}${infer Rest}`
      ? NamesInTest<Rest, Found>
      : Next extends `*?${infer Rest}`
        ? NamesInField<Rest, Found>
        : Next extends `${infer Mark extends Quote}${infer Inside}`
          ? Quoted<Inside, Mark> extends [unknown, infer Rest]
            ? NamesAfterTest<Rest, Found>
            : Found
          : Next extends `(${infer Values})${infer Rest}`
            ? Values extends `${string}${Quote}${string}`
              ? Found
              : NamesAfterTest<Rest, Found>
            : Next extends `~${infer Rest}`
              ? TrimStart<Rest> extends `/${string}`
                ? Found
                : NamesAfterTest<Rest, Found>
              : Found
    : never;

/** A name may end in an offset, as in `@end-1d`. */
type WithoutOffset<Name> = Name extends `${infer Head}-${infer Tail}`
  ? Tail extends "" | `${bigint}${"d" | "w" | "m" | "y"}`
    ? Head
    : `${Head}-${WithoutOffset<Tail> & string}`
  : Name;

type NamesInArguments<S> = S extends `${string}@${infer Path}`
  ? WithoutOffset<FirstName<Path>> | NamesInArguments<Path>
  : never;

/** `S` starts at the bracket after a keyword, or after its earlier arguments. */
type NamesAfterKeyword<S, Found> = S extends `(${infer Inside}`
  ? TrimStart<Inside> extends `/${infer Pattern}`
    ? ParsePattern<Pattern> extends [infer Rest]
      ? NamesInField<Rest, Found>
      : Found
    : Inside extends `${infer Arguments})${infer Rest}`
      ? NamesAfterKeyword<TrimStart<Rest>, Found | NamesInArguments<Arguments>>
      : Found
  : NamesInField<S, Found>;

type NamesInField<S, Found = never> =
  TrimStart<S> extends `when${infer Condition extends `${Space | "(" | "!"}${string}`}`
    ? Condition extends `${string}*?${string}`
      ? NamesInTest<Condition, Found>
      : Found
    : Until<S, ["(", ":", '"', "'", "-->"]> extends infer Head
      ? [TrimEnd<Head>, After<S, Head>] extends [`${string}${KeywordName | "]"}`, `(${string}`]
        ? NamesAfterKeyword<After<S, Head>, Found>
        : After<S, Head> extends `${"(" | ":"}${infer Rest}`
          ? NamesInField<Rest, Found>
          : Found
      : never;

type CheckedNames<S extends string, Known> = S extends `${string}${"*?" | "@"}${string}`
  ? Exclude<NamesInField<S>, Known> extends infer Unknown extends string
    ? [Unknown] extends [never]
      ? Checked<S>
      : `'${Unknown}' is no field in reach, and the context option does not list it`
    : never
  : Checked<S>;

type NameOf<Key> = Key extends `${infer Name}?` ? Name : Key extends number ? `${Key}` : Key;

/** As `Checked`, for a definition whose conditions and bounds may read only its fields and the names in `Known`. */
export type CheckedIn<D, Known> = string extends D
  ? D
  : D extends string
    ? CheckedNames<D, Known>
    : D extends
          | StandardSchema
          | Conditional<unknown, unknown>
          | number
          | boolean
          | null
          | undefined
          | readonly []
          | readonly [unknown, unknown, ...unknown[]]
      ? Checked<D>
      : D extends readonly unknown[] | { readonly optional: true }
        ? { [Key in keyof D]: D[Key] extends true ? true : CheckedIn<D[Key], Known> }
        : { [Key in keyof D]: CheckedIn<D[Key], Known | NameOf<keyof D>> };

/** What the definition of a schema must fit, given the names in its `context` option, if those are known. */
export type CheckedWith<D, Name> = string extends Name ? Checked<D> : CheckedIn<D, Name>;
