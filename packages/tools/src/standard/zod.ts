import type { Node } from "@reliant/core/tree";
import type { StandardSchema } from "@reliant/core/types";
import * as outline from "./outline";

// Zod's JSON Schema has no dates, freezes a default that is made afresh, and is absent from Zod Mini. So this reads
// `_zod.def`, which Zod documents for libraries that build on it.

type Limit = number | bigint | Date;

interface ZodCheck {
  readonly check?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
  readonly value?: Limit;
  readonly inclusive?: boolean;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly mime?: string[];
}

/** Each type has only its own of these. */
interface ZodDefinition extends ZodCheck {
  readonly type: string;
  readonly checks?: { readonly _zod: { readonly def: ZodCheck } }[];
  readonly shape: Record<string, ZodSchema>;
  readonly catchall?: ZodSchema;
  readonly element: ZodSchema;
  readonly items: ZodSchema[];
  readonly rest?: ZodSchema | null;
  readonly keyType: ZodSchema;
  readonly valueType: ZodSchema;
  readonly partial?: boolean;
  readonly options: ZodSchema[];
  readonly left: ZodSchema;
  readonly right: ZodSchema;
  readonly innerType: ZodSchema;
  readonly defaultValue: unknown;
  readonly in: ZodSchema;
  readonly out: ZodSchema;
}

interface ZodSchema extends StandardSchema {
  readonly _zod: {
    readonly def: ZodDefinition;
    readonly version: { readonly major: number };
    readonly values?: Set<unknown>;
    readonly bag: { readonly Class?: { name: string } };
    readonly innerType: ZodSchema;
  };
  readonly meta?: () => { title?: unknown } | undefined;
}

const formats = new Map([
  ["url", "url.any"],
  ["date", "date.iso"],
  ["e164", "phone"],
]);

function factsOfCheck(check: ZodCheck): outline.Facts {
  const { value, format, pattern } = check;
  switch (check.check) {
    case "min_length":
    case "min_size":
      return { min: check.minimum };
    case "max_length":
    case "max_size":
      return { max: check.maximum };
    case "length_equals":
      return { min: check.length, max: check.length };
    case "greater_than":
      return check.inclusive ? { min: value } : { above: value };
    case "less_than":
      return check.inclusive ? { max: value } : { below: value };
    case "multiple_of":
      return { step: value as number };
    case "number_format":
      return { whole: format!.includes("int") };
    case "mime_type":
      return { accept: check.mime };
    case "string_format":
      if (["regex", "lowercase", "uppercase", "includes", "starts_with", "ends_with"].includes(format!))
        return { pattern };
      return { format: formats.get(format!) ?? format, pattern };
    default:
      return {};
  }
}

function readType({ _zod: zod }: ZodSchema, read: (inner: ZodSchema) => Node): Node {
  const { def } = zod;
  // A format such as `z.email()` is a check itself.
  const checks = [def, ...(def.checks ?? []).map((check) => check._zod.def)];
  const facts: outline.Facts = Object.assign({}, ...checks.map(factsOfCheck));
  switch (def.type) {
    case "string":
    case "template_literal":
      return outline.text(facts);
    case "number":
      return outline.number(facts);
    case "bigint":
      return outline.bigint(facts);
    case "date":
      return outline.date(facts);
    case "file":
      return outline.file(facts);
    case "boolean":
      return outline.boolean();
    case "custom":
      return outline.instance(zod.bag.Class, facts);
    case "enum":
    case "literal":
    case "null":
    case "undefined":
      return outline.choice([...zod.values!]);
    case "object":
      return outline.object(
        Object.entries(def.shape).map(([key, field]) => [key, read(field)]),
        !!def.catchall && def.catchall._zod.def.type !== "never",
      );
    case "array":
      return outline.list(read(def.element), facts);
    case "tuple":
      return def.rest ? outline.list(outline.anything(), facts) : outline.tuple(def.items.map(read));
    case "record": {
      const keys = def.keyType._zod.values;
      const item = read(def.valueType);
      return outline.record(keys && [...keys], def.partial ? outline.optional(item) : item);
    }
    case "union":
      return outline.anyOf(def.options.map(read));
    case "intersection":
      return outline.bothOf(read(def.left), read(def.right));
    case "optional":
    case "catch":
      return outline.optional(read(def.innerType));
    case "nonoptional":
      return { ...read(def.innerType), optional: false };
    case "nullable":
      return outline.nullable(read(def.innerType));
    case "readonly":
      return read(def.innerType);
    case "default":
      // Zod's default stands for the output, which after a transform is nothing that a control could hold.
      if (def.innerType._zod.def.type === "pipe") return outline.optional(read(def.innerType));
      return outline.defaultedAfresh(read(def.innerType), () => def.defaultValue);
    case "prefault":
      return outline.defaultedAfresh(read(def.innerType), () => def.defaultValue);
    case "pipe":
      // `z.preprocess` starts with a function, and only what follows says what the field is.
      return read(def.in._zod.def.type === "transform" ? def.out : def.in);
    case "lazy":
      return outline.deferred(() => read(zod.innerType));
    default:
      return outline.anything();
  }
}

/** Whether this is a schema of Zod 4 or of Zod Mini. */
export const isZod4 = (schema: StandardSchema): schema is ZodSchema =>
  (schema as Partial<ZodSchema>)._zod?.version?.major === 4;

/** The outline of a Zod schema. */
export const outlineFromZod = (schema: ZodSchema): Node =>
  outline.readerOf<ZodSchema>((one, read) => outline.labelled(readType(one, read), one.meta?.()?.title))(schema);
