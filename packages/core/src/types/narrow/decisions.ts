import type { Combine, ParseType, ParseUnion, SkipCondition } from "../parseType";
import type { Space, Trim, TrimStart } from "../utilities";
import type { BuiltTest, ParseTest } from "./tests";

/** A conditional field as a tree: a test, and what follows if it holds and if it does not. */
export type Decision<Test = unknown, Then = unknown, Else = unknown> = { test: Test; then: Then; else: Else };

/** Where a tree ends: the field's type when it is present, and whether it may be missing. */
export type Outcome<Value = unknown, Missing = unknown> = [Value, Missing];

/** `Numeric` holds the traits of the whole field that make its `=2.0` a number. */
type ParseOutcome<S, Where, Numeric> =
  ParseUnion<S, Where> extends [infer Output, unknown, infer Traits, infer Rest]
    ? [
        Outcome<
          Combine<[Output, Output, Traits] | [never, never, Numeric]>[0],
          "optional" extends Traits ? true : false
        >,
        Rest,
      ]
    : never;

type ParseBranches<S, Test, Numeric> =
  ParseDecision<S, "branch", Numeric> extends [infer Then, infer Next]
    ? Next extends `:${infer Tail}`
      ? ParseDecision<TrimStart<Tail>, "branch", Numeric> extends [infer Else, infer Rest]
        ? [Decision<Test, Then, Else>, Rest]
        : never
      : [Decision<Test, Then, Outcome<never, true>>, Next]
    : never;

/** Gives `[tree, unread text]`. The string has passed `ParseType`, so this looks for no mistakes. */
type ParseDecision<S, Where, Numeric> = S extends `when${infer Condition extends `${Space | "(" | "!"}${string}`}`
  ? [SkipCondition<Condition>, Condition] extends [[infer Rest], `${infer Text}*?${infer Tail}`]
    ? ParseBranches<Rest, ParseTest<TrimStart<Tail> extends Rest ? Trim<Text> : "">, Numeric>
    : ParseOutcome<S, Where, Numeric>
  : S extends `(${"" | " "}when${infer Inside extends `${Space | "(" | "!"}${string}`}`
    ? ParseDecision<`when${Inside}`, Where, Numeric> extends [infer Inner, `)${infer Rest}`]
      ? [Inner, TrimStart<Rest>]
      : never
    : ParseOutcome<S, Where, Numeric>;

/** The tree of a conditional field, from its source in an outline. A builder's outcomes end in their own outline. */
export type DecisionOf<Source> = Source extends string
  ? ParseType<Source> extends [unknown, unknown, infer Traits]
    ? ParseDecision<TrimStart<Source>, "field", Extract<Traits, "number" | "numeral">>[0]
    : Outcome<unknown, true>
  : Source extends Decision<infer Test, infer Then, infer Else>
    ? Decision<BuiltTest<Test>, DecisionOf<Then>, DecisionOf<Else>>
    : Source extends { value: infer Value; inside: infer Inside }
      ? [
          ...Outcome<Exclude<Value, undefined>, unknown extends Value ? false : undefined extends Value ? true : false>,
          Inside,
        ]
      : never;

/** Every test in a tree. */
export type TestsIn<Tree> =
  Tree extends Decision<infer Test, infer Then, infer Else> ? Test | TestsIn<Then> | TestsIn<Else> : never;
