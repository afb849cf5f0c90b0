import type { Atom, Flat } from "../utilities";
import type { CasesOf, Grouped, Singly } from "./cases";
import type { Decision, DecisionOf, Outcome, TestsIn } from "./decisions";
import type { Passing } from "./tests";

type NameIn<Test> = Test extends [infer Name, ...unknown[]] ? Name : never;

/**
 * Whether conditions surely see the output of the field `Name`. Fields that read each other see each other's input, so
 * a conditional field counts only if all that it reads leads back to plain fields beside it.
 */
type IsSettled<Name, Output, Outline, Seen = never> = Name extends Seen
  ? false
  : Name extends keyof Outline
    ? Outline[Name] extends [infer Source, unknown]
      ? IsSettled<NameIn<TestsIn<DecisionOf<Source>>>, Output, Outline, Seen | Name>
      : false
    : Name extends keyof Output
      ? true
      : false;

/** A tree whose tests are `[name, values that pass]`. Where that is not known, it is the union of both sides. */
type Judged<Tree, Output, Outline, Optional> =
  Tree extends Decision<infer Test, infer Then, infer Else>
    ? [IsSettled<NameIn<Test>, Output, Outline>, Passing<Output[NameIn<Test> & keyof Output], Test>] extends [
        true,
        [infer Values],
      ]
      ? Decision<
          [NameIn<Test>, Values],
          Judged<Then, Output, Outline, Optional>,
          Judged<Else, Output, Outline, Optional>
        >
      : Judged<Then | Else, Output, Outline, Optional>
    : | (Tree extends [infer Value, infer Missing, infer Inside] ? Outcome<Narrowed<Value, Inside>, Missing> : Tree)
      | (Optional extends true ? Outcome<never, true> : never);

type TreeOf<Field, Output, Outline> = Field extends [infer Source, infer Optional]
  ? Judged<DecisionOf<Source>, Output, Outline, Optional>
  : never;

/** The trees of the fields that have a test to follow. */
type TreesOf<Output, Outline> = {
  [
    Key in keyof Outline & keyof Output as [TestsIn<TreeOf<Outline[Key], Output, Outline>>] extends [never]
      ? never
      : Key
  ]: TreeOf<Outline[Key], Output, Outline>;
};

type PassingFor<Name, Tests> = Tests extends [Name, infer Values] ? [Values] : never;

/** A case for each value of the deciding fields; or, if those are too many, for each group of them. */
type CasesFor<Output, Tests, Names extends keyof Output = NameIn<Tests> & keyof Output> =
  CasesOf<{ [Name in Names & string]: Singly<Output[Name]> }> extends [infer Cases, true]
    ? Cases
    : CasesOf<{ [Name in Names & string]: Grouped<Output[Name], PassingFor<Name, Tests>> }> extends [
          infer Cases,
          unknown,
        ]
      ? Cases
      : never;

/** The outcomes that a tree can have in one case. */
type Follow<Tree, Case> =
  Tree extends Decision<[infer Name, infer Values], infer Then, infer Else>
    ? Follow<Name extends keyof Case ? ([Case[Name]] extends [Values] ? Then : Else) : Then | Else, Case>
    : Tree;

type ValuesIn<Outcomes> =
  Outcomes extends Outcome<infer Value, infer Missing> ? Value | (Missing extends true ? undefined : never) : never;

type OutcomeOf<Values> = Values extends undefined ? Outcome<never, true> : Outcome<Values, false>;

/** The outcomes of each deciding and each conditional field in one case. A field that is both may have none. */
type OutcomesIn<Case, Trees> = {
  [Key in keyof Case | keyof Trees]: Key extends keyof Trees
    ? Key extends keyof Case
      ? OutcomeOf<Extract<Case[Key], ValuesIn<Follow<Trees[Key], Case>>>>
      : Follow<Trees[Key], Case>
    : OutcomeOf<Case[Key & keyof Case]>;
};

type MemberWith<Outcomes extends Record<keyof Outcomes, Outcome>, Others> = true extends {
  [Key in keyof Outcomes]: [Outcomes[Key]] extends [never] ? true : false;
}[keyof Outcomes]
  ? never
  : Flat<
      { [Key in keyof Outcomes as true extends Outcomes[Key][1] ? never : Key]: Outcomes[Key][0] } & {
        [Key in keyof Outcomes as true extends Outcomes[Key][1] ? Key : never]?: Outcomes[Key][0];
      } & Others
    >;

type Members<Case, Trees, Fields> = Case extends unknown
  ? OutcomesIn<Case, Trees> extends infer Outcomes extends Record<keyof Outcomes, Outcome>
    ? MemberWith<Outcomes, Omit<Fields, keyof Outcomes>>
    : never
  : never;

/** An object with each of its groups and lists narrowed. */
type NarrowedInside<Output, Outline> = Flat<{
  [Key in keyof Output]: Key extends keyof Outline ? Narrowed<Output[Key], Outline[Key]> : Output[Key];
}>;

type NarrowedObject<Output, Outline, Trees = TreesOf<Output, Outline>> = [keyof Trees] extends [never]
  ? NarrowedInside<Output, Outline>
  : Members<CasesFor<Output, TestsIn<Trees[keyof Trees]>>, Trees, NarrowedInside<Output, Outline>>;

/** `Output` as a union with a member for each way that the conditions in `Outline` can go. */
export type Narrowed<Output, Outline> = [keyof Outline] extends [never]
  ? Output
  : Outline extends unknown[]
    ? Output
    : Output extends readonly (infer Row)[]
      ? Narrowed<Row, Outline>[]
      : Output extends Atom
        ? Output
        : Output extends object
          ? NarrowedObject<Output, Outline>
          : Output;
