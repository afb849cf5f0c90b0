import type { KeywordName } from "../language/keywords";
import type { FieldMessages, Locale } from "../messages/issues";
import type { StandardSchema } from "../types/standard";
import type { Key } from "../values/objects";

// The schema tree. Nodes are plain data that nobody changes, so schemas share them freely,
// and a schema made by one copy of the package works in another.

/** The key under which a schema or a `When` builder holds its tree. */
export const TREE: unique symbol = Symbol.for("reliant.tree");

/** The tree of a schema or a `When` builder; `undefined` for anything else. */
export const treeOf = (value: unknown): Node | undefined => (value as { [TREE]?: Node } | undefined)?.[TREE];

/** How deep a definition may nest, and how deep input may by default. */
export const MAX_DEPTH = 500;

/** The options that stay on the root node of the schema that set them, and reach down from there. */
export interface NodeOptions {
  /** An unknown key is an error. */
  readonly strict?: boolean;
  /** `true` keeps unknown keys, unless `strict`; `false` refuses them; unset drops them. */
  readonly allowUnknown?: boolean;
  /** Text is converted to numbers, booleans, dates and choices. */
  readonly loose?: boolean;
  /** One of `reliant-type/locales`, or a language tag for conversion alone. */
  readonly locale?: Locale | string;
  /** The outside names that conditions and bounds may read. With it, any other unknown name is a mistake. */
  readonly context?: readonly string[];
  /** Stop at the first issue. */
  readonly abortEarly?: boolean;
  /** How many issues a result may hold: 100. */
  readonly maxErrors?: number;
  /** How deep input may nest: 500. */
  readonly maxDepth?: number;
}

/** What a rule may read besides its own value. */
export interface RuleContext<Values = unknown, Parent = unknown> {
  /** The whole object of the schema that the rule was added to. */
  readonly values: Values;
  /** The object or array that holds the field. */
  readonly parent: Parent;
  /** The `context` option. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the caller knows its shape
  readonly context: Record<string, any>;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** `true` or nothing passes; `false` or a message fails. */
export type RuleVerdict = boolean | string | undefined | null | void;

/** When a rule runs, and what its refusal counts for. */
export interface RuleOptions {
  /** Milliseconds to wait after an edit. */
  readonly debounce?: number;
  /** Treat the rule as async from the start, though it is no `async` function. */
  readonly async?: boolean;
  /** A `"warning"` shows in a form and blocks nothing. No parse runs it. */
  readonly severity?: "error" | "warning";
  /** Also run for a value that is missing or `null`. */
  readonly whenBlank?: boolean;
}

/** A custom check, on the node of its field. */
export interface Rule extends RuleOptions {
  readonly check: (value: unknown, context: RuleContext) => RuleVerdict | PromiseLike<RuleVerdict>;
  /** How many levels above the field its `values` are. */
  readonly up: number;
  /** No author wrote this rule: it stands for this key in the `uniqueBy` of the list that is `up` levels above. */
  readonly unique?: string;
  /** No author wrote this rule either. It refuses with a function, the `report` of its `Refusal`. */
  readonly reportsItself?: boolean;
}

/** What the function of a computed field may read. */
export type ComputeContext<Values = unknown, Parent = unknown> = Omit<RuleContext<Values, Parent>, "signal">;

/** How a computed field gets its value. */
export interface Computation {
  readonly compute: (context: ComputeContext) => unknown;
  /** How many levels above the field its `values` are. */
  readonly up: number;
}

/** What any node may carry. */
export interface Modifiers {
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** The value when missing or, where the type takes no function, a function that makes it. */
  readonly default?: unknown;
  readonly label?: string;
  /** Help that is shown beside the field's control. */
  readonly hint?: string;
  /** A form locks the field and all that is in it. It is still checked and sent. */
  readonly readOnly?: boolean;
  /** The control for text whose format is not one of our keywords, as in an imported JSON Schema. */
  readonly input?: "email" | "url" | "datetime" | "time";
  /** Stands in for `convertAt`, where a control shows the value in another form than the output has. */
  readonly toControl?: (value: unknown, place: never, run: never) => unknown;
  /** The titles of a choice's values, by the value as text. */
  readonly optionLabels?: Readonly<Record<string, string>>;
  readonly messages?: FieldMessages;
  /** What follows the arrow of a type string. It words every issue of that string that `messages` does not. */
  readonly message?: string;
  readonly secret?: boolean;
  readonly rules?: readonly Rule[];
  /** On a conditional field, each branch in which it is active has this too. */
  readonly computed?: Computation;
  /** An `Adapter`, which wraps this node's check. With it, `fromStandard` keeps our conversion and takes another library's verdict. */
  readonly adapt?: (place: never, check: never) => unknown;
  /** Present, if only empty, on the root of every schema. */
  readonly options?: NodeOptions;
}

/** A bound that is read at each check. */
export interface MovingBound {
  /** The clock, or the path of another field. */
  readonly from: "today" | "now" | readonly Key[];
  /** How far from there a date lies, such as `-18y`. */
  readonly offset?: string;
}

/** Inclusive limits. Dates and times are kept as their ISO text. Each side is fixed or moving, never both. */
export interface Bounds {
  readonly min?: number | string;
  readonly max?: number | string;
  readonly movingMin?: MovingBound;
  readonly movingMax?: MovingBound;
  readonly nonEmpty?: boolean;
}

export interface KeywordNode extends Modifiers, Bounds {
  readonly kind: "keyword";
  readonly name: KeywordName;
  readonly pattern?: RegExp;
  /** A number must be a multiple of this. */
  readonly step?: number;
  /** The path of a field that this one must equal. */
  readonly equals?: readonly Key[];
  /** For files: media types, such as `image/*`, and endings, such as `.pdf`. */
  readonly accept?: readonly string[];
}

export interface ConstantNode extends Modifiers {
  readonly kind: "constant";
  readonly value: unknown;
  /** It was written as a bare word, which its author may have taken for a keyword. */
  readonly bare?: boolean;
}

/** Two or more members, none of them a bare union or `null`: that is the `nullable` flag. */
export interface UnionNode extends Modifiers {
  readonly kind: "union";
  readonly members: readonly Node[];
}

export interface ArrayNode extends Modifiers, Bounds {
  readonly kind: "array";
  readonly item: Node;
  readonly unique?: boolean;
  /** The paths, within a row, of the fields whose values no two rows may share. */
  readonly uniqueBy?: readonly (readonly string[])[];
}

export interface TupleNode extends Modifiers {
  readonly kind: "tuple";
  readonly items: readonly Node[];
}

export interface RecordNode extends Modifiers {
  readonly kind: "record";
  readonly key: Node;
  readonly item: Node;
}

export interface ObjectNode extends Modifiers {
  readonly kind: "object";
  readonly fields: ReadonlyMap<string, Node>;
}

/** A parameter of a function contract. The node of a `rest` parameter is its array type. */
export interface Parameter {
  readonly name: string;
  readonly node: Node;
  readonly rest?: boolean;
}

export interface FunctionNode extends Modifiers {
  readonly kind: "function";
  readonly parameters: readonly Parameter[];
  /** Absent for `void`. */
  readonly result?: Node;
  /** The result is `Promise<result>`. */
  readonly promised?: boolean;
  readonly source: string;
}

export interface WhenNode extends Modifiers {
  readonly kind: "when";
  readonly condition: Condition;
  /** The condition as it was written. A `When` builder has none. */
  readonly source?: string;
  readonly whenTrue: Node;
  readonly whenFalse?: Node;
}

export interface LazyNode extends Modifiers {
  readonly kind: "lazy";
  /** Gives the same node on every call. */
  readonly resolve: () => Node;
}

export interface TransformNode extends Modifiers {
  readonly kind: "transform";
  readonly inner: Node;
  readonly transform: (value: unknown) => unknown;
}

/** A schema of another library. */
export interface StandardNode extends Modifiers {
  readonly kind: "standard";
  readonly schema: StandardSchema;
}

export type Node =
  | KeywordNode
  | ConstantNode
  | UnionNode
  | ArrayNode
  | TupleNode
  | RecordNode
  | ObjectNode
  | FunctionNode
  | WhenNode
  | LazyNode
  | TransformNode
  | StandardNode;

/** The tests of the condition grammar. Negative forms such as `!=` and `$notIn` are a `not` around one of these. */
export type TestName =
  | "truthy"
  | "in"
  | ">"
  | ">="
  | "<"
  | "<="
  | "between"
  | "exists"
  | "empty"
  | "null"
  | "contains"
  | "startsWith"
  | "endsWith"
  | "matches"
  | "predicate";

/** One test of one value. `=` is `in` with one literal. */
export interface Test {
  readonly op: TestName;
  readonly path: readonly Key[];
  /** Kept as text, because each is read in the type of the value that it meets. */
  readonly literals: readonly string[];
  readonly pattern?: RegExp;
  readonly predicate?: (value: unknown) => unknown;
}

/** `not` has one part. */
export interface Combination {
  readonly op: "and" | "or" | "not";
  readonly parts: readonly Condition[];
}

export type Condition = Test | Combination;
