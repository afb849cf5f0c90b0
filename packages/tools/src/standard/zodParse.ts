import type { Node } from "@reliant/core/tree";
import { isThenable, writeKey, type Bag } from "@reliant/core/values";
import { andThen, orElse, type Converting, type LibrarySchema } from "./library";
import { refineValidParts } from "./validParts";
import { preprocess, type Target } from "./zodPreprocess";
import {
  innerKeys,
  isPreprocess,
  unwrapped,
  type ZodCheck,
  type ZodIssue,
  type ZodPayload,
  type ZodSchema,
  type ZodStep,
} from "./zodTypes";

// Zod's `~standard.validate` tries a sync parse first, drops the promise that it meets, and starts again. So we run its
// async parse, which makes a promise only where a function has given one. It runs on a copy of the schema, in which
// the author's functions are wrapped: the author's own schema is never changed.

/** What Zod hands to each step of one parse. */
interface Context {
  readonly async: true;
  readonly converting: Converting | undefined;
  /** What the author's functions have thrown. */
  readonly thrown: unknown[];
}

const contexts = new WeakMap<ZodPayload, Context>();

/** Holds a throw back until the parse ends. Zod would leave its other promises behind, to reject with nobody listening. */
function guarded(payload: ZodPayload, { thrown }: Context, call: () => unknown): unknown {
  return orElse(call, (error) => {
    thrown.push(error);
    payload.issues.push({ code: "custom", message: "", continue: false } as ZodIssue);
  });
}

const isRefinement = (check: ZodCheck): boolean => check._zod.def.check === "custom";

function guardedCheck(original: ZodCheck): ZodCheck {
  const check = (payload: ZodPayload): unknown =>
    guarded(payload, contexts.get(payload)!, () => original._zod.check(payload));
  return Object.create(original, { _zod: { value: Object.create(original._zod, { check: { value: check } }) } });
}

/** Adds what the refinements that Zod is about to skip have to say of the valid fields. */
function withSkippedRefinements(payload: ZodPayload, refinements: ZodCheck[]): ReturnType<ZodStep> {
  if (payload.issues.every((issue) => issue.continue)) return payload;
  const invalid = payload.issues.map(({ path = [] }) => path);
  const found = refinements
    .filter((refinement) => !refinement._zod.def.when)
    .map((refinement) =>
      refineValidParts(payload.value, invalid, (value) => {
        const own: ZodPayload = { value, issues: [] };
        return andThen(refinement._zod.check(own), () => own.issues);
      }),
    );
  return andThen(found.some(isThenable) ? Promise.all(found) : (found as ZodIssue[][]), (lists) => {
    payload.issues.push(...lists.flat());
    return payload;
  });
}

/** A new schema like `original`, with these keys of its definition replaced. */
function changed(original: ZodSchema, changes: object): ZodSchema {
  const { def, constr } = original._zod;
  // A default is a getter, and `z.lazy` keeps its target under a key that starts with `_`.
  const kept = Object.entries(Object.getOwnPropertyDescriptors(def)).filter(
    ([key]) => !(key in changes) && key[0] !== "_",
  );
  const schema = new constr(Object.assign(Object.defineProperties({}, Object.fromEntries(kept)), changes));
  schema._zod.parent = original;
  return schema;
}

function copyOfTransform(original: ZodSchema, target?: () => Target): ZodSchema {
  const { transform } = original._zod.def;
  // In an async parse Zod Mini makes a promise of every result, and in a sync one it refuses one. A list hides it.
  const schema = changed(original, { transform: (value: unknown, payload: ZodPayload) => [transform(value, payload)] });
  const { parse } = schema._zod;
  const apply = (value: unknown): ReturnType<ZodStep> => {
    const own: ZodPayload = { value, issues: [] };
    void parse(own, {});
    return andThen((own.value as unknown[])[0], (output) => ({ value: output, issues: own.issues }));
  };
  schema._zod.parse = (payload, context) => {
    const { converting } = context as Context;
    const call = (): unknown =>
      andThen(
        target && converting ? preprocess(apply, payload.value, target(), converting) : apply(payload.value),
        ({ value, issues }) => {
          payload.value = value;
          payload.issues.push(...issues);
        },
      );
    return andThen(guarded(payload, context as Context, call), () => payload);
  };
  // A schema with checks looks its `parse` up on each run.
  if (!original._zod.def.checks?.length) schema._zod.run = schema._zod.parse;
  return schema;
}

/** Makes the function that copies a schema, and each schema in it once. */
function copier(outlineOf: (schema: ZodSchema) => Node): (schema: ZodSchema) => ZodSchema {
  const copies = new WeakMap<ZodSchema, ZodSchema>();

  /** The fields are copied when Zod first reads them, since a shape may hold its own schema. */
  function copyOfShape(shape: Record<string, ZodSchema>): object {
    const getters = Reflect.ownKeys(shape).map((key) => [
      key,
      { enumerable: true, get: () => copyOf(shape[key as string]!) },
    ]);
    return Object.defineProperties({}, Object.fromEntries(getters));
  }

  function innerCopies({ _zod: zod }: ZodSchema): Bag {
    const { def } = zod;
    if (def.type === "lazy") return { getter: () => copyOf(zod.innerType) };
    const changes: Bag = def.type === "object" ? { shape: copyOfShape(def.shape) } : {};
    for (const key of innerKeys) {
      const inner = def[key];
      if (inner) writeKey(changes, key, Array.isArray(inner) ? inner.map(copyOf) : copyOf(inner));
    }
    const target = (): Target => ({ outline: outlineOf(def.out), coerces: !!unwrapped(def.out).coerce });
    return isPreprocess(def) ? { ...changes, in: copyOfTransform(def.in, target) } : changes;
  }

  function newCopy(original: ZodSchema): ZodSchema {
    const { type, checks = [] } = original._zod.def;
    if (type === "transform") return copyOfTransform(original);
    const changes = innerCopies(original);
    const refinements = checks.filter(isRefinement);
    const hasInner = Object.keys(changes).length > 0;
    if (!refinements.length) return hasInner ? changed(original, changes) : original;

    const guardedChecks = checks.map((check) => (isRefinement(check) ? guardedCheck(check) : check));
    const schema = changed(original, { ...changes, checks: guardedChecks });
    // The `parse` of a container may replace itself when first called, so another schema's is called in its place.
    const { parse } = (hasInner ? changed(original, { ...changes, checks: [] }) : schema)._zod;
    schema._zod.parse = (given, context) =>
      andThen(parse(given, context), (payload) => {
        contexts.set(payload, context as Context);
        return (context as Context).converting?.inForm ? withSkippedRefinements(payload, refinements) : payload;
      });
    return schema;
  }

  function copyOf(original: ZodSchema): ZodSchema {
    if (!copies.has(original)) copies.set(original, newCopy(original));
    return copies.get(original)!;
  }
  return copyOf;
}

/** The parse of a Zod schema: one run, which is sync unless a function of the author's gives a promise. */
export function zodParser(schema: ZodSchema, outlineOf: (schema: ZodSchema) => Node): LibrarySchema["validate"] {
  const copy = copier(outlineOf)(schema);
  // Only Zod can word its issues. This schema takes a finished payload as its input, and answers with that.
  const wording = changed(schema, {});
  wording._zod.run = ({ value }) => value as ZodPayload;
  return (value, converting) => {
    const context: Context = { async: true, converting, thrown: [] };
    return andThen(copy._zod.run({ value, issues: [] }, context), (payload) => {
      if (context.thrown.length) throw context.thrown[0];
      return wording["~standard"].validate(payload);
    });
  };
}
