import type { StandardSchema } from "@reliant/core/types";

// What we use of `_zod`, which Zod 4 documents for libraries that build on it.

/** An issue before Zod has given it its message. */
export interface ZodIssue {
  readonly path?: readonly PropertyKey[];
  /** Later checks still run. */
  readonly continue?: boolean;
}

/** A value on its way through a parse, and what has been found wrong with it. */
export interface ZodPayload {
  value: unknown;
  readonly issues: ZodIssue[];
}

export type ZodStep = (payload: ZodPayload, context: object) => ZodPayload | Promise<ZodPayload>;

export interface ZodCheckDefinition {
  readonly check?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
  readonly value?: number | bigint | Date;
  readonly inclusive?: boolean;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly mime?: string[];
  readonly when?: unknown;
}

export interface ZodCheck {
  readonly _zod: { readonly def: ZodCheckDefinition; readonly check: (payload: ZodPayload) => unknown };
}

/** Each type has only its own of these. */
export interface ZodDefinition extends ZodCheckDefinition {
  readonly type: string;
  readonly checks?: ZodCheck[];
  readonly coerce?: boolean;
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
  readonly transform: (value: unknown, payload: ZodPayload) => unknown;
}

export interface ZodSchema extends StandardSchema {
  readonly _zod: {
    readonly def: ZodDefinition;
    readonly constr: new (definition: object) => ZodSchema;
    readonly version: { readonly major: number };
    readonly values?: Set<unknown>;
    /** Set if an object may lack this field's key. */
    readonly optin?: string;
    readonly bag: { readonly Class?: { name: string } };
    readonly innerType: ZodSchema;
    parent?: ZodSchema;
    /** The schema's type alone, and that with its checks. */
    parse: ZodStep;
    run: ZodStep;
  };
  readonly meta?: () => { title?: unknown } | undefined;
}

/** The keys of a definition that hold a schema, or a list of them. */
export const innerKeys = [
  "catchall",
  "element",
  "items",
  "rest",
  "keyType",
  "valueType",
  "options",
  "left",
  "right",
  "innerType",
  "in",
  "out",
] as const;

/** Whether this is a schema of Zod 4 or of Zod Mini. */
export const isZod4 = (schema: StandardSchema): schema is ZodSchema =>
  (schema as Partial<ZodSchema>)._zod?.version?.major === 4;

/** Whether this is `z.preprocess`: a pipe that starts with a function. */
export const isPreprocess = (def: ZodDefinition): boolean =>
  def.type === "pipe" && def.in._zod.def.type === "transform";

/** The definition inside any `optional`, `nullable`, `default` and their like. */
export const unwrapped = ({ _zod: { def } }: ZodSchema): ZodDefinition =>
  def.innerType ? unwrapped(def.innerType) : def;
