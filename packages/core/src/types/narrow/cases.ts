// A case says which values each deciding field has. The output has one member for each, so their number needs a limit:
// twenty booleans would make a million.

type MostCases = 256;

/** Types of the same content are one member of a union only if one alias made them. */
type Group<Values> = [Values];

/** Any one member of a union. Of an overloaded function, the compiler infers from the last signature. */
type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (take: infer All) => void
  ? All extends () => infer One
    ? One
    : never
  : never;

/** `Count`, a tuple, once for each of `Groups`; `false` if that is too many. */
type Times<Count extends 0[], Groups, Total extends 0[] = []> = `${MostCases}` extends keyof Total
  ? false
  : [Groups] extends [never]
    ? Total
    : Times<Count, Exclude<Groups, OneOf<Groups>>, [...Total, ...Count]>;

type Apart<Value, Values, Passing> = Passing extends [infer Some]
  ? Value extends Some
    ? Exclude<Values, Some>
    : Some
  : never;

/** Each value on its own, so that the compiler can rule them out one comparison at a time. */
export type Singly<Value> = Value extends unknown ? Group<Value> : never;

/** The values in groups that no test tells apart. `Passing` has a `[values]` for each test. */
export type Grouped<Values, Passing, Value = Values> = Value extends unknown
  ? Group<Exclude<Values, Apart<Value, Values, Passing>>>
  : never;

type WithField<Cases, Name, Groups> = Cases extends unknown
  ? Groups extends Group<infer Values>
    ? Cases & Record<Name & string, Values>
    : never
  : never;

/** `[cases, whether all fields fitted]`, from the groups of each field. A field that would pass the limit is left out. */
export type CasesOf<Groups, Names = keyof Groups, Cases = unknown, Count extends 0[] = [0], Whole = true> = [
  Names,
] extends [never]
  ? [Cases, Whole]
  : OneOf<Names> extends infer Name extends keyof Groups
    ? Times<Count, Groups[Name]> extends infer Total extends 0[]
      ? CasesOf<Groups, Exclude<Names, Name>, WithField<Cases, Name, Groups[Name]>, Total, Whole>
      : CasesOf<Groups, Exclude<Names, Name>, Cases, Count, false>
    : never;
