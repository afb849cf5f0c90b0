import type { Node } from "@reliant/core/tree";
import type { StandardSchema } from "@reliant/core/types";
import type { LibrarySchema } from "./library";
import * as outline from "./outline";
import { withHeardPromises } from "./zod3Promises";

// Zod 3 offers no JSON Schema, so this reads its `_def`.

interface Zod3Check {
  readonly kind: string;
  readonly value?: number;
  readonly inclusive?: boolean;
  readonly regex?: RegExp;
  readonly precision?: number | null;
  readonly local?: boolean;
}

/** Each type has only its own of these. */
interface Zod3Definition {
  readonly typeName: string;
  readonly checks?: Zod3Check[];
  readonly value: unknown;
  readonly values: never;
  readonly shape: () => Record<string, Zod3Schema>;
  readonly unknownKeys?: string;
  readonly catchall: Zod3Schema;
  readonly type: Zod3Schema;
  readonly minLength?: Zod3Check | null;
  readonly maxLength?: Zod3Check | null;
  readonly exactLength?: Zod3Check | null;
  readonly items: Zod3Schema[];
  readonly rest?: Zod3Schema | null;
  readonly valueType: Zod3Schema;
  readonly options: Zod3Schema[];
  readonly left: Zod3Schema;
  readonly right: Zod3Schema;
  readonly innerType: Zod3Schema;
  readonly defaultValue: () => unknown;
  readonly schema: Zod3Schema;
  readonly effect: { readonly type: string };
  readonly in: Zod3Schema;
  readonly getter: () => Zod3Schema;
}

interface Zod3Schema extends StandardSchema {
  readonly _def: Zod3Definition;
}

const formats = new Map([
  ["email", "email"],
  ["url", "url.any"],
  ["uuid", "uuid"],
  ["date", "date.iso"],
]);

/** Zod 3 makes the pattern of a time only as it parses. */
function clockSource({ precision }: Zod3Check): string {
  if (precision == null) return "\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?";
  return `\\d\\d:\\d\\d:\\d\\d${precision ? `\\.\\d{${precision}}` : ""}`;
}

function factsOfCheck(check: Zod3Check): outline.Facts {
  const { kind, value, inclusive = true } = check;
  switch (kind) {
    case "min":
      return inclusive ? { min: value } : { above: value };
    case "max":
      return inclusive ? { max: value } : { below: value };
    case "length":
      return { min: value, max: value };
    case "int":
      return { whole: true };
    case "multipleOf":
      return { step: value };
    case "regex":
      return { pattern: check.regex };
    case "time":
      return { format: kind, pattern: new RegExp(`^${clockSource(check)}$`) };
    case "datetime":
      return { format: kind, pattern: new RegExp(`T${clockSource(check)}(?:Z|[+-][\\d:]+)${check.local ? "?" : ""}$`) };
    default:
      return formats.has(kind) ? { format: formats.get(kind) } : {};
  }
}

/** A TypeScript enum of numbers also maps each number back to its name. */
const valuesOfEnum = (members: Record<string, string | number>): unknown[] =>
  Object.values(members).filter((value) => typeof members[value] !== "number");

function readType({ _def: def }: Zod3Schema, read: (inner: Zod3Schema) => Node): Node {
  const facts: outline.Facts = Object.assign({}, ...(def.checks ?? []).map(factsOfCheck));
  switch (def.typeName) {
    case "ZodString":
      return outline.text(facts);
    case "ZodNumber":
      return outline.number(facts);
    case "ZodBigInt":
      return outline.bigint(facts);
    case "ZodDate":
      return outline.date(facts);
    case "ZodBoolean":
      return outline.boolean();
    case "ZodLiteral":
      return outline.choice([def.value]);
    case "ZodNull":
      return outline.choice([null]);
    case "ZodUndefined":
      return outline.choice([undefined]);
    case "ZodEnum":
      return outline.choice(def.values);
    case "ZodNativeEnum":
      return outline.choice(valuesOfEnum(def.values));
    case "ZodObject":
      return outline.object(
        Object.entries(def.shape()).map(([key, field]) => [key, read(field)]),
        def.unknownKeys === "passthrough" || def.catchall._def.typeName !== "ZodNever",
      );
    case "ZodArray":
      return outline.list(read(def.type), {
        min: (def.exactLength ?? def.minLength)?.value,
        max: (def.exactLength ?? def.maxLength)?.value,
      });
    case "ZodTuple":
      return def.rest ? outline.list(outline.anything(), {}) : outline.tuple(def.items.map(read).map(outline.withKey));
    case "ZodRecord":
      return outline.record(undefined, read(def.valueType));
    case "ZodUnion":
    case "ZodDiscriminatedUnion":
      return outline.anyOf(def.options.map(read));
    case "ZodIntersection":
      return outline.bothOf(read(def.left), read(def.right));
    case "ZodOptional":
      // It answers for a missing value before a default inside it can.
      return outline.defaulted(read(def.innerType), undefined);
    case "ZodCatch":
      return outline.optional(read(def.innerType));
    case "ZodNullable":
      return outline.nullable(read(def.innerType));
    case "ZodReadonly":
      return read(def.innerType);
    case "ZodBranded":
      return read(def.type);
    case "ZodDefault":
      // Unlike Zod 4's, this default is an input.
      return outline.defaultedAfresh(read(def.innerType), def.defaultValue);
    case "ZodEffects":
      return def.effect.type === "preprocess" ? outline.entered(read(def.schema)) : read(def.schema);
    case "ZodPipeline":
      return read(def.in);
    case "ZodLazy":
      return outline.deferred(() => read(def.getter()));
    default:
      return outline.anything();
  }
}

/** Whether this is a schema of Zod 3. */
export const isZod3 = (schema: StandardSchema): schema is Zod3Schema =>
  schema["~standard"].vendor === "zod" && typeof (schema as Partial<Zod3Schema>)._def?.typeName === "string";

/** A schema of Zod 3. */
export function readZod3(schema: Zod3Schema): LibrarySchema {
  const heard = withHeardPromises(schema);
  return {
    outline: outline.readerOf(readType)(schema),
    validate: (value) => heard["~standard"].validate(value),
  };
}
