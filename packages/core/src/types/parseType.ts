import type { KeywordName } from "../language/keywords";
import type { CommonType } from "./commonTypes";
import type { MeasureOf, ParseBounds, ParsePattern } from "./parseBounds";
import type { ParseJson, Quoted } from "./parseConstant";
import type { After, Before, Space, TrimEnd, TrimStart } from "./utilities";
import type { FamilyOf, KeywordInput, KeywordOutput, NumberOf, Suspicion, TypeWord, ValueOfWord } from "./words";

// The twin of language/parseType.ts, step for step. A step gives [output, input, traits, unread text], or a sentence
// that says what is wrong. Traits are a union of words: a keyword's family, "array", "constant", "optional" and so on.
// Text handed to a step, and the text that it hands back, starts with no white space.

type Setting = "field" | "branch" | "record" | "signature";

type TwoDigits = `${Digit}${Digit}`;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type BranchText<S, Read extends string = ""> = S extends `${infer Head}:${infer Rest}`
  ? [Head, Rest] extends [string, `//${string}`] | [`${string}${TwoDigits}`, `${TwoDigits}${string}`]
    ? BranchText<Rest, `${Read}${Head}:`>
    : `${Read}${Head}`
  : `${Read}${S & string}`;

type WordIn<S, Where> = (
  Where extends "field"
    ? S
    : Where extends "branch"
      ? BranchText<S>
      : Before<Before<Before<Before<S, ",">, ">">, "<">, "{">
) extends infer Text
  ? TrimEnd<Before<Before<Before<Before<Before<Before<Before<Text, "|">, "(">, "?">, "[">, "!">, ")">, "]">>
  : never;

/** An arrow is part of a constant's word, unless it follows a word that is no text. */
type ConstantWord<Word> = Word extends `${infer Head}-->${string}`
  ? TrimEnd<Head> extends "null" | "true" | "false"
    ? TrimEnd<Head>
    : Word
  : Word;

/** An arrow is part of a bare word, unless it follows a keyword that is a type beside the members so far. */
type BareWord<Word, SoFar> = Word extends `${infer Head}-->${string}`
  ? [TrimEnd<Head>, SoFar] extends [KeywordName, Members<infer Words, unknown, unknown, infer Traits, infer Count>]
    ? AddMember<[TrimEnd<Head>, ""], Words, never, never, Traits, Count> extends Members<
        infer All,
        unknown,
        unknown,
        unknown,
        infer Total
      >
      ? WordsAreTypes<All, Traits, Total extends 0 ? 1 : Total> extends true
        ? TrimEnd<Head>
        : Word
      : never
    : Word
  : Word;

type Expected<What extends string, S> = S extends `${infer Next}${string}`
  ? `Expected ${What}, but found '${Next}'`
  : `Expected ${What}, but found the end`;

type KeywordStep<Name extends KeywordName, Rest> = [KeywordOutput<Name>, KeywordInput<Name>, FamilyOf<Name>, Rest];

type ValueStep<Value, Rest, Traits = never> = [
  Value,
  Value,
  "constant" | (Value extends number ? "numeral" : never) | Traits,
  Rest,
];

/** Where a value has no key to leave out, optional means `undefined`. */
type OrMissing<Value, Traits> = "optional" extends Traits ? Value | undefined : Value;

/** A record's type. With a fixed set of keys, any of them may be missing. */
export type RecordOf<Key, Value> = [string] extends [Key]
  ? Record<string, Value>
  : [number] extends [Key]
    ? Record<Key & PropertyKey, Value>
    : { [Name in Key & PropertyKey]?: Value };

type LoneWord<Word extends string, Rest> = Word extends KeywordName
  ? KeywordStep<Word, Rest>
  : [Suspicion<Word>] extends [never]
    ? ValueStep<ValueOfWord<Word>, Rest>
    : Suspicion<Word>;

type ParseConstant<S, Where> = S extends `${'"' | "'" | "[" | "{"}${string}`
  ? ParseJson<S> extends [infer Value, infer Rest]
    ? ValueStep<Value, TrimStart<Rest>, "value">
    : ParseJson<S>
  : ConstantWord<WordIn<S, Where>> extends infer Word
    ? Word extends ""
      ? Expected<"a value", S>
      : ValueStep<
          ValueOfWord<Word>,
          TrimStart<After<S, Word>>,
          "value" | (Word extends `${number}` ? { numeral: NumberOf<Word> } : never)
        >
    : never;

type ParseRecord<S, Where> =
  ParseUnion<S, Where> extends infer KeyStep
    ? KeyStep extends [infer Key, unknown, infer KeyTraits, infer Next]
      ? [OrMissing<Key, KeyTraits>] extends [string | number]
        ? Next extends `,${infer Tail}`
          ? ParseUnion<TrimStart<Tail>, Where> extends infer Step
            ? Step extends [infer Output, infer Input, infer Traits, infer Last]
              ? Last extends `>${infer Rest}`
                ? [RecordOf<Key, Output>, RecordOf<Key, OrMissing<Input, Traits>>, "record", TrimStart<Rest>]
                : Expected<"'>'", Last>
              : Step
            : never
          : Expected<"','", Next>
        : "A record's keys must be text, numbers or choices"
      : KeyStep
    : never;

type ParseParameters<S, List extends unknown[], HadOptional = false> = S extends `)${infer Rest}`
  ? [List, TrimStart<Rest>]
  : S extends `${infer Name}:${infer Type}`
    ? Name extends "" | `${string}${"," | ")"}${string}`
      ? "Each parameter is written name: type"
      : ParseUnion<TrimStart<Type>, "signature"> extends infer Step
        ? Step extends [infer Value, unknown, infer Traits, infer Next]
          ? Name extends `...${string}`
            ? [Value, Next] extends [infer Rows extends unknown[], `)${infer Rest}`]
              ? [[...List, ...Rows], TrimStart<Rest>]
              : "A rest parameter must be an array, and come last"
            : (Next extends `,${infer More}` ? TrimStart<More> : Next) extends infer More
              ? "optional" extends Traits | (Name extends `${string}?${string}` ? "optional" : never)
                ? ParseParameters<More, [...List, Value?], true>
                : HadOptional extends true
                  ? "A required parameter cannot follow an optional one"
                  : ParseParameters<More, [...List, Value]>
              : never
          : Step
        : never
    : "Each parameter is written name: type";

type ParseResult<S> = [WordIn<S, "signature">, S] extends ["void", `void${infer Rest}`]
  ? [void, TrimStart<Rest>]
  : ParseUnion<S, "signature"> extends infer Step
    ? Step extends [infer Value, unknown, infer Traits, infer Rest]
      ? [OrMissing<Value, Traits>, Rest]
      : Step
    : never;

type ParsePromise<S> = [WordIn<S, "signature">, S] extends ["Promise", `${string}<${infer Inside}`]
  ? ParseResult<TrimStart<Inside>> extends [infer Value, infer Next]
    ? Next extends `>${infer Rest}`
      ? [Promise<Value>, TrimStart<Rest>]
      : Expected<"'>'", Next>
    : ParseResult<TrimStart<Inside>>
  : ParseResult<S>;

type ParseSignature<S> = S extends `(${infer Inside}`
  ? ParseParameters<TrimStart<Inside>, []> extends infer Head
    ? Head extends [infer List extends unknown[], infer Arrow]
      ? Arrow extends `=>${infer Tail}`
        ? ParsePromise<TrimStart<Tail>> extends [infer Result, infer Last]
          ? Last extends `)${infer Rest}`
            ? [(...args: List) => Result, (...args: List) => Result, "function", TrimStart<Rest>]
            : Expected<"')'", Last>
          : ParsePromise<TrimStart<Tail>>
        : Expected<"'=>'", Arrow>
      : Head
    : never
  : "A function is written fn((name: type) => type)";

type ParseArguments<Name extends KeywordName, S, Bounded = false> = S extends `/${infer Pattern}`
  ? FamilyOf<Name> extends "string"
    ? ParsePattern<Pattern> extends [infer Rest]
      ? KeywordStep<Name, TrimStart<Rest>>
      : ParsePattern<Pattern>
    : `${Name} takes no pattern`
  : S extends `=${infer Reference})${infer Rest}`
    ? [FamilyOf<Name>, Bounded] extends ["string" | "number" | "boolean" | "date", boolean]
      ? TrimStart<Reference> extends `@${string}`
        ? TrimStart<Rest> extends `(${infer More}`
          ? ParseArguments<Name, TrimStart<More>, "equals">
          : KeywordStep<Name, TrimStart<Rest>>
        : Expected<"'@'", Reference>
      : "'=@' suits text, numbers, booleans and dates, once"
    : [Bounded, MeasureOf<Name>] extends [true | "equals", unknown] | [unknown, never]
      ? `${Name} takes no ${Bounded extends false ? "" : "more "}bounds`
      : ParseBounds<S, MeasureOf<Name>> extends [infer Rest]
        ? TrimStart<Rest> extends `(${infer More}`
          ? ParseArguments<Name, TrimStart<More>, true>
          : KeywordStep<Name, TrimStart<Rest>>
        : ParseBounds<S, MeasureOf<Name>>;

/** A bare word comes back as `[word, unread text]`, since its meaning depends on its neighbours. */
type ParsePrimary<S, Where, SoFar = NoMembers> = S extends `(${infer Inside}`
  ? ParseUnion<TrimStart<Inside>, Where> extends infer Step
    ? Step extends [infer Output, infer Input, infer Traits, infer Next]
      ? Next extends `)${infer Rest}`
        ? [Output, Input, Exclude<Traits, "value">, TrimStart<Rest>]
        : Expected<"')'", Next>
      : Step
    : never
  : S extends `=${infer Rest}`
    ? ParseConstant<TrimStart<Rest>, Where>
    : S extends `${infer Quote extends '"' | "'"}${infer Inside}`
      ? Quoted<Inside, Quote> extends [infer Text, infer Rest]
        ? ValueStep<Text, TrimStart<Rest>, "value">
        : Quoted<Inside, Quote>
      : S extends `${"r" | "R"}ecord${"" | " "}<${infer Inside}`
        ? ParseRecord<TrimStart<Inside>, Where extends "signature" ? Where : "record">
        : BareWord<WordIn<S, Where>, SoFar> extends infer Word extends string
          ? Word extends ""
            ? Expected<"a type", S>
            : TrimStart<After<S, Word>> extends infer Next
              ? Next extends `(${infer Inside}`
                ? Word extends KeywordName
                  ? ParseArguments<Word, TrimStart<Inside>>
                  : Word extends "fn"
                    ? ParseSignature<TrimStart<Inside>>
                    : `'${Word}' is not a type; text with brackets needs quotes`
                : [Word, Where] extends ["TYPE", "signature"]
                  ? KeywordStep<"any", Next>
                  : [Word, Next]
              : never
          : never;

type ParsePostfix<Step> = Step extends [infer Word extends string, infer Next extends `${"[" | "!"}${string}`]
  ? ParsePostfix<LoneWord<Word, Next>>
  : Step extends [infer Output, infer Input, infer Traits, infer Next extends `${"[" | "!"}${string}`]
    ? Next extends `!${infer Rest}`
      ? [Traits] extends ["string" | "number" | "boolean" | "file" | "array"]
        ? ParsePostfix<[Output, Input, Traits | "nonEmpty", TrimStart<Rest>]>
        : "'!' suits text, numbers, booleans, files and arrays, once"
      : TrimStart<After<Next, "[">> extends `]${infer Tail}`
        ? (TrimStart<Tail> extends `(${infer Inside}` ? ParseBounds<Inside, "count"> : [Tail]) extends infer Bounds
          ? Bounds extends [infer Rest]
            ? ParsePostfix<[OrMissing<Output, Traits>[], OrMissing<Input, Traits>[], "array", TrimStart<Rest>]>
            : Bounds
          : never
        : Expected<"']'", After<Next, "[">>
    : Step;

/** What the members of a union so far come to. `Count` leaves out `null`, and stops at two. */
type Members<Words, Output, Input, Traits, Count> = [Words, Output, Input, Traits, Count];
type NoMembers = Members<never, never, never, never, 0>;
type OneMore<Count> = Count extends 0 ? 1 : 2;
type MemberTraits<Traits> = Extract<Traits, "optional"> | ("value" extends Traits ? never : "typed");

type WordsAreTypes<Words, Traits, Count> = [Words] extends [KeywordName]
  ? [(Words & TypeWord) | (Traits & "typed") | (Count & 1)] extends [never]
    ? false
    : true
  : false;

type ResolveUnion<Words, Output, Input, Traits, Count> = [Words, WordsAreTypes<Words, Traits, Count>] extends [
  infer Names extends KeywordName,
  true,
]
  ? [Output | KeywordOutput<Names>, Input | KeywordInput<Names>]
  : [Words & TypeWord] extends [never]
    ? [Output | Words, Input | Words]
    : `Beside other words, ${Words & TypeWord} could be a word or the type. Write '${Words & TypeWord}' or (${Words & TypeWord})`;

type AddMember<Step, Words, Output, Input, Traits, Count> = Step extends [infer Word, unknown]
  ? ValueOfWord<Word> extends string
    ? Members<Words | Word, Output, Input, Traits, OneMore<Count>>
    : Members<
        Words,
        Output | ValueOfWord<Word>,
        Input | ValueOfWord<Word>,
        Traits,
        Word extends "null" ? Count : OneMore<Count>
      >
  : Step extends [infer MoreOutput, infer MoreInput, infer Own, unknown]
    ? Members<Words, Output | MoreOutput, Input | MoreInput, Traits | MemberTraits<Own>, OneMore<Count>>
    : never;

type ParseMembers<Step, Where, SoFar> = Step extends [...unknown[], infer Next]
  ? SoFar extends Members<infer Words, infer Output, infer Input, infer Traits, infer Count>
    ? Next extends `|${infer Rest}`
      ? ParseMembers<
          ParsePostfix<ParsePrimary<TrimStart<Rest>, Where, AddMember<Step, Words, Output, Input, Traits, Count>>>,
          Where,
          AddMember<Step, Words, Output, Input, Traits, Count>
        >
      : AddMember<Step, Words, Output, Input, Traits, Count> extends Members<
            infer Words,
            infer Output,
            infer Input,
            infer Traits,
            infer Count
          >
        ? ResolveUnion<Words, Output, Input, Traits, Count> extends infer Union
          ? [Union] extends [[infer Output, infer Input]]
            ? [
                Output,
                Input,
                "union" | Extract<Traits, "optional"> | ([Exclude<Output, null>] extends [number] ? "numeral" : never),
                Next,
              ]
            : Union
          : never
        : never
    : never
  : Step;

export type ParseUnion<S, Where> =
  ParsePostfix<ParsePrimary<S, Where>> extends infer First
    ? (
        First extends [...unknown[], `|${string}`]
          ? ParseMembers<First, Where, NoMembers>
          : First extends [infer Word extends string, infer Next]
            ? LoneWord<Word, Next>
            : First
      ) extends infer Step
      ? Step extends [infer Output, infer Input, infer Traits, `?${infer Rest}`]
        ? [Output, Input, Traits | "optional", TrimStart<Rest>]
        : Step
      : never
    : never;

/** A `when` with no second branch. */
type NoBranch = [never, never, "optional"];

/**
 * Skips a condition. Its inside is left to run time, but a pattern or quoted text in it may hold `*?`:
 * then the real one is the first that a valid branch follows, in which the next `*?` can have a place.
 */
export type SkipCondition<S, Suspect = false> = S extends `${infer Condition}*?${infer Rest}`
  ? [Rest, true] extends [
      `${string}*?${string}`,
      Suspect | (Condition extends `${string}${"/" | '"' | "'"}${string}` ? true : never),
    ]
    ? [ParseField<TrimStart<Rest>, "branch">, Before<Rest, "*?">] extends [
        [unknown, "" | `${":" | ")" | "-->"}${string}`],
        `${string}${"when" | "(" | '"' | "'" | "-->"}${string}`,
      ]
      ? [TrimStart<Rest>]
      : SkipCondition<Rest, true>
    : [TrimStart<Rest>]
  : "A condition is written: when test *? type : type";

/** `Open` has an entry for each `when` that may still get a second branch, so a chain of any length is one loop. */
type ParseElse<S, Open extends 0[], Branches> = Open extends [0, ...infer Outer extends 0[]]
  ? S extends `:${infer Rest}`
    ? ParseField<TrimStart<Rest>, "branch", Outer, Branches>
    : S extends `-->${string} : ${string}`
      ? "A message ends the string: put it after the last branch"
      : [Branches | NoBranch, S]
  : [Branches, S];

/** Gives `[branches, unread text]`, where each branch is `[output, input, traits]`. */
type ParseField<
  S,
  Where extends Setting,
  Open extends 0[] = [],
  Branches = never,
> = S extends `when${Space | "(" | "!"}${infer Condition}`
  ? TrimStart<Condition> extends "" | `|${string}`
    ? ParseBranch<S, Where, Open, Branches>
    : SkipCondition<Condition> extends [infer Rest]
      ? ParseField<Rest, "branch", [0, ...Open], Branches>
      : SkipCondition<Condition>
  : S extends `(${"" | " "}when${infer Inside extends `${Space | "(" | "!"}${string}`}`
    ? ParseField<`when${Inside}`, Where> extends infer Inner
      ? Inner extends [infer More, infer Next]
        ? Next extends `)${infer Rest}`
          ? ParseElse<TrimStart<Rest>, Open, Branches | More>
          : Expected<"')'", Next>
        : Inner
      : never
    : ParseBranch<S, Where, Open, Branches>;

type ParseBranch<S, Where, Open extends 0[], Branches> =
  ParseUnion<S, Where> extends infer Step
    ? Step extends [infer Output, infer Input, infer Traits, infer Rest]
      ? ParseElse<
          Rest,
          Open,
          | Branches
          | [Output, Input, Where extends "branch" ? Traits | (Traits extends "constant" ? "inactive" : never) : Traits]
        >
      : Step
    : never;

type AsNumbers<Branch> = Branch extends [unknown, unknown, infer Traits]
  ? [Extract<Traits, object>] extends [never]
    ? Branch
    : Extract<Traits, object> extends { numeral: infer Value }
      ? [Value, Value, Traits]
      : never
  : never;

export type Combine<Branches extends [unknown, unknown, unknown]> = [
  Extract<Branches[2], "number" | "numeral">,
] extends [never]
  ? [Branches[0], Branches[1], Branches[2]]
  : [AsNumbers<Branches>[0], AsNumbers<Branches>[1], Branches[2]];

type Scan<S> =
  ParseField<TrimStart<S>, "field"> extends infer Result
    ? Result extends [infer Branches extends [unknown, unknown, unknown], infer Rest]
      ? Rest extends `-->${infer Message}`
        ? TrimStart<Message> extends ""
          ? Expected<"a message", "">
          : Combine<Branches>
        : Rest extends `${infer Next}${string}`
          ? `Unexpected '${Next}': the order is bounds, !, [], | and ?, and text that holds one of them needs quotes`
          : Combine<Branches>
      : Result
    : never;

/** What a type string means, as `[output, input, traits]`; or the sentence that says what is wrong with it. */
export type ParseType<S> = (
  S extends `${infer Base}?` ? CommonType<Base, "optional"> : CommonType<S, never>
) extends infer Common
  ? Common extends false
    ? Scan<S>
    : Common
  : never;
