import type { KeywordName } from "../language/keywords";
import type { ParseType } from "./parseType";
import type { StandardSchema } from "./standard";
import type { Flat } from "./utilities";

/** Holds a type that can be inferred again, and that has no say in what is assignable to what. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- a use would give it that say
interface Note<Noted> {
  readonly "~note"?: never;
}

/** A conditional field from the `When` builder. Its members exist only as types. */
export interface Conditional<Then, Else, Test = unknown> {
  readonly "~branches": [Then, Else];
  readonly "~test"?: Note<Test>;
}

/** A sound string, or the sentence about a bad one. The keywords beside either are what editors offer as completions. */
type CheckedString<S extends string> = S extends KeywordName
  ? KeywordName
  : ParseType<S> extends string
    ? ParseType<S> | Extract<KeywordName, `${S}${string}`>
    : S | KeywordName;

/**
 * What `D` fits if it is sound. Otherwise each bad string's place holds a sentence, which TypeScript then shows there.
 * Use it as `<const D extends Sound, Sound = Checked<D>>(definition: D)`: TypeScript 5.0 keeps literals only for a bare
 * type parameter, and no version lets one be its own constraint.
 */
export type Checked<D> = string extends D
  ? D
  : D extends string
    ? CheckedString<D>
    : D extends StandardSchema | Conditional<unknown, unknown>
      ? D
      : D extends number | boolean | null | undefined
        ? "A field is a type string, an object, an array or a schema; a constant is '=value'"
        : D extends readonly [] | readonly [unknown, unknown, ...unknown[]]
          ? "An array holds one definition, for its rows; see also Make.tuple and Make.union"
          : {
              [Key in keyof D]: Key extends "optional"
                ? D[Key] extends true
                  ? true
                  : Checked<D[Key]>
                : Checked<D[Key]>;
            };

/** 0 is the output and 1 the input, as in the parser's results. */
type Side = 0 | 1;

type TypesOf<Schema extends StandardSchema, Of extends Side> = NonNullable<Schema["~standard"]["types"]>[Of extends 0
  ? "output"
  : "input"];

/** A string that is bad, or not known, could mean anything. */
type Parsed<S> =
  ParseType<S> extends infer Result extends [unknown, unknown, unknown]
    ? string extends S
      ? [unknown, unknown, never]
      : Result
    : [unknown, unknown, never];

/** The type of a field that is present. */
type ValueOf<D, Of extends Side> = D extends string
  ? Parsed<D>[Of]
  : D extends StandardSchema
    ? Exclude<TypesOf<D, Of>, undefined>
    : D extends Conditional<infer Then, infer Else>
      ? ValueOf<Then | Exclude<Else, undefined>, Of>
      : D extends readonly (infer Row)[]
        ? FieldOf<Row, Of>[]
        : D extends { readonly optional: true; readonly schema: infer Inner }
          ? ValueOf<Inner, Of>
          : ObjectOf<D, Of>;

/** `true` among the results means that the field may be missing. An inactive field may be missing from the input only. */
type MayBeMissing<D, Of extends Side> = D extends string
  ? "optional" extends Parsed<D>[2]
    ? true
    : Of extends 0
      ? false
      : "inactive" extends Parsed<D>[2]
        ? true
        : false
  : D extends StandardSchema
    ? unknown extends TypesOf<D, Of>
      ? false
      : undefined extends TypesOf<D, Of>
        ? true
        : false
    : D extends Conditional<infer Then, infer Else>
      ? | MayBeMissing<Then | Else, Of>
        | ([Of, "constant"] extends [1, Parsed<Extract<Then | Else, string>>[2]] ? true : false)
      : D extends undefined | { readonly optional: true; readonly schema: unknown }
        ? true
        : false;

type FieldOf<D, Of extends Side> = true extends MayBeMissing<D, Of> ? ValueOf<D, Of> | undefined : ValueOf<D, Of>;

type RequiredName<Key, Missing> = true extends Missing
  ? never
  : Key extends `${string}?`
    ? Key extends `${infer Name}\\?`
      ? `${Name}?`
      : never
    : Key;

type OptionalName<Key, Missing> = Key extends `${string}?`
  ? Key extends `${infer Name}\\?`
    ? true extends Missing
      ? `${Name}?`
      : never
    : Key extends `${infer Name}?`
      ? Name
      : never
  : true extends Missing
    ? Key
    : never;

type ObjectOf<D, Of extends Side> = string extends keyof D
  ? Record<string, unknown>
  : [keyof D] extends [never]
    ? unknown extends D
      ? unknown
      : Record<string, unknown>
    : Flat<
        { -readonly [Key in keyof D as RequiredName<Key, MayBeMissing<D[Key], Of>>]: ValueOf<D[Key], Of> } & {
          -readonly [Key in keyof D as OptionalName<Key, MayBeMissing<D[Key], Of>>]?: Of extends 0
            ? ValueOf<D[Key], Of>
            : ValueOf<D[Key], Of> | undefined;
        }
      >;

/** The `infer` keeps an expected result, as in `const tree: InterfaceSchema<Tree> = …`, from shaping the definition. */
type SideOf<D, Of extends Side, IfUnknown> = (
  string extends D ? IfUnknown : D extends StandardSchema ? TypesOf<D, Of> : FieldOf<D, Of>
) extends infer Result
  ? Result
  : never;

/** The output of any definition, with `undefined` if it may be missing. */
export type FieldOutput<D> = SideOf<D, 0, unknown>;
/** The input of any definition, with `undefined` if it may be missing. */
export type FieldInput<D> = SideOf<D, 1, unknown>;

/** The output of what `Interface` is given. */
export type OutputOf<D> = SideOf<D, 0, Record<string, unknown>>;
/** The input of what `Interface` is given. */
export type InputOf<D> = SideOf<D, 1, Record<string, unknown>>;

/**
 * What a schema or a definition gives.
 * @example type User = InferType<typeof User>;
 */
export type InferType<Schema> = OutputOf<Schema>;

/**
 * What a schema or a definition takes: dates may be text, and fields with a default may be missing.
 * @example const draft: InferInput<typeof User> = { email: "ada@example.com" };
 */
export type InferInput<Schema> = InputOf<Schema>;
