import type { ParseOptions } from "../checks/parseOptions";
import type { SchemaOptions } from "../schema/options";
import type { ParseResult } from "../schema/results";
import type { ComputeContext, RuleContext, RuleOptions, RuleVerdict } from "../tree/nodes";
import type { Key } from "../values/objects";
import type { Narrowed } from "./narrow/narrow";
import type { OptionalAt, ParentAt, PathsOf, ValueAt } from "./paths";
import type { StandardProps } from "./standard";
import type { Atom } from "./utilities";

/** What a `loose` schema takes: text may stand for any single value, and one value for a list. */
export type LooseInput<T> = unknown extends T
  ? T
  : T extends Atom | string | number | boolean | null | undefined
    ? T | string | null
    : T extends readonly (infer Row)[]
      ? LooseInput<Row>[] | string
      : { [Name in keyof T]: LooseInput<T[Name]> };

/** The outline in a schema's third type argument; see narrow/outline.ts. */
export type Unpacked<Packed> = Packed extends { outline: infer Outline } ? Outline : unknown;

type Loosened<Input, Loose> = [Loose] extends [false] ? Input : LooseInput<Input>;

type KeyOfRows<List> = List extends readonly (infer Row)[] ? PathsOf<Row, "*"> : never;

/** What `unique` takes: a path within the rows of a list, or of any list that an object has. */
type RowKeyOf<T> = unknown extends T
  ? string
  : string extends keyof T
    ? string
    : KeyOfRows<T extends readonly unknown[] ? T : T[keyof T]>;

/** What `default` takes: the whole value or, on an object, the value for its optional fields. */
type DefaultFor<Input> = Exclude<
  Input | (Input extends readonly unknown[] | Atom ? never : Input extends object ? Input[keyof Input] : never),
  undefined
>;

/**
 * An immutable schema. Its parse methods work detached, and never change their input. `Outline` is inferred, for `narrow`.
 * @example const result = User.safeParse(body); if (result.success) save(result.data);
 */
export interface InterfaceSchema<Output = unknown, Input = Output, Outline = unknown> {
  /** The output type, for `typeof schema.infer`. There is no such value. */
  readonly infer: Output;
  /** The same as `infer`. */
  readonly types: Output;
  /** The definition. One of strings alone is plain JSON. Options and rules are no part of it. */
  readonly definition: object | string;
  /** Standard Schema, for libraries that take any validator. */
  readonly "~standard": StandardProps<Input, Output>;
  /** The same as `optional()`. */
  readonly "?": InterfaceSchema<Output | undefined, Input | undefined, Outline>;

  /** Gives the output, or throws `ValidationError`. */
  parse(this: void, value: unknown, options?: ParseOptions | number): Output;
  /** Gives the output or the issues. No data makes it throw. */
  safeParse(this: void, value: unknown, options?: ParseOptions | number): ParseResult<Output>;
  /** The same as `safeParse`. */
  safeParseUnknown(this: void, value: unknown, options?: ParseOptions | number): ParseResult<Output>;
  /** As `parse`, for a schema with async rules. */
  parseAsync(this: void, value: unknown, options?: ParseOptions | number): Promise<Output>;
  /** As `safeParse`, for a schema with async rules. */
  safeParseAsync(this: void, value: unknown, options?: ParseOptions | number): Promise<ParseResult<Output>>;
  /** The same as `safeParseAsync`. */
  safeParseUnknownAsync(this: void, value: unknown, options?: ParseOptions | number): Promise<ParseResult<Output>>;
  /** Whether `value` would pass, without making an output. */
  is(this: void, value: unknown): value is Input;

  /** A copy that refuses unknown keys. */
  strict(): InterfaceSchema<Output, Input, Outline>;
  /** A copy that converts text. */
  loose(): InterfaceSchema<Output, LooseInput<Input>, Outline>;
  /** A copy that keeps unknown keys, unless it is strict. */
  allowUnknown(): InterfaceSchema<Output, Input, Outline>;
  /** A copy with these options. */
  withOptions<Loose extends boolean = false>(
    options: SchemaOptions & { readonly loose?: Loose },
  ): InterfaceSchema<Output, Loosened<Input, Loose>, Outline>;
  /**
   * The same schema, with an output type that follows its conditions on choices and booleans.
   * @example const account = Account.narrow().parse(body); if (account.kind === "business") account.vatId.length;
   */
  // All is read from `this`, so that narrowing costs nothing until here, and has no say in what is assignable.
  narrow<Wide, Given, Own>(
    this: InterfaceSchema<Wide, Given, Own>,
  ): InterfaceSchema<Narrowed<Wide, Unpacked<Own>>, Given>;

  /** Also accepts a missing value. */
  optional(): InterfaceSchema<Output | undefined, Input | undefined, Outline>;
  /** Also accepts `null`. */
  nullable(): InterfaceSchema<Output | null, Input | null, Outline>;
  /** An array of these, with bounds on the count. */
  array(min?: number, max?: number): InterfaceSchema<Output[], Input[], Outline>;
  /** Passes valid output through `transform`, which may be async. */
  transform<Result>(transform: (value: Output) => Result): InterfaceSchema<Awaited<Result>, Input>;

  /** The least length, value or count. On an object, of each plain field that states none. */
  min(limit: number): InterfaceSchema<Output, Input, Outline>;
  /** The greatest length, value or count. On an object, of each plain field that states none. */
  max(limit: number): InterfaceSchema<Output, Input, Outline>;
  /** No two rows may be equal or, with `key`, have the same value in that field. On an object, in each of its arrays. */
  unique(key?: RowKeyOf<Output> | readonly Key[]): InterfaceSchema<Output, Input, Outline>;
  /** Text must match. On an object, in each plain text field that has no pattern. */
  pattern(pattern: RegExp): InterfaceSchema<Output, Input, Outline>;
  /** The value when missing. On an object that it does not fit, it fills each optional field that accepts it. */
  default<const Value extends DefaultFor<Input>>(
    value: Value,
  ): [Value] extends [Readonly<Input>]
    ? InterfaceSchema<Exclude<Output, undefined>, Input | undefined, Outline>
    : InterfaceSchema<Output, Input, Outline>;
  /** Makes the value afresh each time that it is missing. Where the type takes functions, the function is the value. */
  default(
    make: () => Exclude<Input, undefined>,
  ): InterfaceSchema<Exclude<Output, undefined>, Input | undefined, Outline>;

  /**
   * Adds a custom check, which runs when its field is valid and, unless `whenBlank`, present. `*` is any row, and `""` the whole value.
   * @example schema.rule("again", (again, { values }) => again === values.password || "The passwords differ")
   */
  rule<const Path extends "" | PathsOf<Output, "*"> | readonly Key[], WhenBlank extends boolean = false>(
    path: Path,
    check: (
      value: [WhenBlank] extends [false] ? Present<ValueAt<Output, Path>> : ValueAt<Output, Path> | undefined,
      context: RuleContext<NonNullable<Output>, ParentAt<NonNullable<Output>, Path>>,
    ) => RuleVerdict | PromiseLike<RuleVerdict>,
    options?: RuleOptions & { readonly whenBlank?: WhenBlank },
  ): InterfaceSchema<Output, Input, Outline>;

  /**
   * Makes a declared field's value from others, and ignores what is sent for it. `*` is any row.
   * @example Order.compute("lines.*.total", ({ parent }) => parent.qty * parent.price)
   */
  // As in `narrow`, the types are read from `this`, so that they have no say in what is assignable.
  compute<Values, Given, Own, const Path extends PathsOf<Values, "*"> | readonly Key[]>(
    this: InterfaceSchema<Values, Given, Own>,
    path: Path,
    compute: (
      context: ComputeContext<NonNullable<Values>, ParentAt<NonNullable<Values>, Path>>,
    ) => ValueAt<Given, Path>,
  ): InterfaceSchema<Values, OptionalAt<Given, Path>, Own>;
}

type Present<T> = Exclude<T, null | undefined>;
