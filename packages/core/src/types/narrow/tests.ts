import type { Quoted } from "../parseConstant";
import type { Space, Trim, TrimEnd, TrimStart } from "../utilities";

// The tests that narrowing follows, read as language/parseCondition.ts reads them and judged as checks/comparisons.ts
// judges them. Whatever is in any doubt is `Unfollowed`, and then both branches stay possible.

/** A test of the field `Name`. `Literals` is the text of what it may equal, or `true` for a test of truthiness. */
type Test<Name, Literals, Negated> = [Name, Literals, Negated];

/** No field has this name in a condition. */
type Unfollowed = Test<"", never, false>;

type Not<T> =
  T extends Test<infer Name, infer Literals, infer Negated>
    ? Test<Name, Literals, Negated extends true ? false : true>
    : never;

type Syntax = Space | "." | "[" | "(" | "!" | "<" | ">" | "~" | "=" | "'" | '"';

/** Where a literal could not be read, it is any `string`. */
type TestOf<Name, Literals> = string extends Name | Literals
  ? Unfollowed
  : Name extends `${string}${Syntax}${string}`
    ? Unfollowed
    : Test<Name, Literals, false>;

type ParseLiteral<S> = S extends `${infer Quote extends '"' | "'"}${infer Inside}`
  ? Quoted<Inside, Quote> extends [infer Text, ""]
    ? Text
    : string
  : S;

type ParseLiterals<S, Found = never> = S extends `${infer Quote extends '"' | "'"}${infer Inside}`
  ? Quoted<Inside, Quote> extends [infer Text, infer Next]
    ? TrimStart<Next> extends `,${infer Rest}`
      ? ParseLiterals<TrimStart<Rest>, Found | Text>
      : Found | Text
    : string
  : S extends `${infer Word},${infer Rest}`
    ? ParseLiterals<TrimStart<Rest>, Found | TrimEnd<Word>>
    : Found | S;

type ParseEquality<Left, Right> = Left extends `${infer Name}!`
  ? Not<ParseEquality<Name, Right>>
  : TestOf<TrimEnd<Left>, ParseLiteral<TrimStart<Right extends `=${infer Rest}` ? Rest : Right>>>;

/** The test that a trimmed condition makes. */
export type ParseTest<S> = S extends `${string}${"&&" | "||"}${string}`
  ? Unfollowed
  : S extends `!${infer Rest}`
    ? Not<ParseTest<TrimStart<Rest>>>
    : S extends `(${infer Inside})`
      ? ParseTest<Trim<Inside>>
      : S extends `${infer Name}.$${infer Method}(${infer List})`
        ? TrimEnd<Method> extends "in"
          ? TestOf<Name, ParseLiterals<Trim<List>>>
          : TrimEnd<Method> extends "notIn"
            ? Not<TestOf<Name, ParseLiterals<Trim<List>>>>
            : Unfollowed
        : S extends `${infer Left}=${infer Right}`
          ? ParseEquality<Left, Right>
          : TestOf<S, true>;

/** What a choice or a boolean can be. */
type Word = string | number | boolean | null | undefined;

/** Whether the values of `T` can be listed. `string`, patterns and branded types make index signatures, and cannot. */
export type IsListed<T> = unknown extends T
  ? false
  : [T] extends [Word]
    ? Record<never, never> extends Record<`${T}`, 0>
      ? false
      : true
    : false;

/** The text of a type that has just one value; else any `string`. */
type SoleText<T, All = T> =
  IsListed<T> extends true ? (T extends Word ? ([All] extends [T] ? `${T}` : string) : never) : string;

/** The test of a `When` builder, which notes it as `[path, values, negated]`. */
export type BuiltTest<Noted> = Noted extends [infer Path, infer Values extends readonly unknown[], infer Negated]
  ? number extends Values["length"]
    ? Unfollowed
    : TestOf<SoleText<Path>, { [Index in keyof Values]: SoleText<Values[Index]> }[number]> extends infer Plain
      ? Negated extends true
        ? Not<Plain>
        : Plain
      : never
  : Unfollowed;

/** The numbers that literals stand for. One that does not print back the same, as `1.0`, is any `number`. */
type NumbersOf<Literals> = Literals extends `${infer Value extends number}` ? Value : never;

type Matching<Value, Literals> = Value extends Word
  ? [Literals] extends [true]
    ? Exclude<Value, "" | 0 | false | null | undefined>
    : `${Value}` extends Literals
      ? Exclude<Value, undefined>
      : never
  : never;

/** `[values]`: those among a field's for which a test holds; `false` if that cannot be told. */
export type Passing<Values, T> =
  T extends Test<unknown, infer Literals, infer Negated>
    ? IsListed<Values> extends false
      ? false
      : number extends ([Extract<Values, number>] extends [never] ? never : NumbersOf<Literals>)
        ? false
        : [Negated extends true ? Exclude<Values, Matching<Values, Literals>> : Matching<Values, Literals>]
    : false;
