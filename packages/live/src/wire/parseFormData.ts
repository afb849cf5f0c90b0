import { SchemaError, type InterfaceSchema, type IssueCode, type ParseOptions, type ParseResult } from "@reliant/core";
import { parseEagerly, parseSync, reporter, resultOf, Run, type Environment, type Place } from "@reliant/core/checks";
import { tagOfLocale } from "@reliant/core/conversion";
import { MAX_DEPTH } from "@reliant/core/tree";
import { joinPath, refuseUnknown, writeKey } from "@reliant/core/values";
import { formRoot } from "../schema/leniency";
import { schemaTree, variantsOf } from "../schema/variants";
import { shareable } from "../schema/shareable";
import type { FormReply } from "../types";
import { readEntries } from "./readEntries";

const MAX_ENTRIES = 100_000;

/** The options of `parseFormData`. */
export type FormDataOptions = ParseOptions;

/** A parse result, and the `reply` that shows it in the form. */
export type FormDataResult<Output> = ParseResult<Output> & { readonly reply: FormReply };

type Entries = FormData | URLSearchParams;

/** A submit that is ready to be checked, or that is refused unread. */
interface Prepared {
  readonly root: Place;
  readonly env: Environment;
  readonly values?: unknown;
  readonly refusal?: ParseResult<unknown>;
}

function withReply<Output>(result: ParseResult<unknown>, root: Place, values: unknown): FormDataResult<Output> {
  const errors = {};
  for (const { path, message } of [...result.errors].reverse()) writeKey(errors, joinPath(path), message);
  const reply = { values: shareable(values, variantsOf([root])) ?? {}, errors };
  return Object.assign(result, { reply }) as FormDataResult<Output>;
}

function prepare(schema: unknown, data: Entries, options: FormDataOptions): Prepared {
  const root = formRoot(schemaTree(schema));
  if (typeof data?.getAll !== "function")
    throw new SchemaError("Expected FormData or URLSearchParams; for an object, use safeParse");
  refuseUnknown(options, ["locale", "timeZone", "context", "translate", "abortEarly", "signal"]);
  tagOfLocale(options.locale);
  const env = { ...options, origin: { dotInDoubt: true } };
  const refuse = (code: IssueCode, details: Parameters<typeof reporter>[2]): Prepared => {
    const run = new Run(env);
    reporter(root, code, details)(undefined, run);
    return { root, env, refusal: resultOf(run.issues) };
  };
  const entries: [string, unknown][] = [];
  for (const entry of data) {
    if (entries.push(entry) > MAX_ENTRIES) return refuse("too_big", { measure: "count", max: MAX_ENTRIES });
  }
  const values = readEntries(variantsOf([root]), entries);
  if (values === undefined) return refuse("too_deep", { max: MAX_DEPTH });
  return { root, env, values };
}

/**
 * Checks a submitted form on a server, with the result that the form in the browser gave.
 * @example
 * const result = parseFormData(Account, await request.formData());
 * if (!result.success) return result.reply;
 */
export function parseFormData<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  data: Entries,
  options: FormDataOptions = {},
): FormDataResult<Output> {
  const { root, env, values, refusal } = prepare(schema, data, options);
  return withReply(refusal ?? parseSync(root, values, env), root, values);
}

/** As `parseFormData`, for a schema with async rules. */
export async function parseFormDataAsync<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  data: Entries,
  options: FormDataOptions = {},
): Promise<FormDataResult<Output>> {
  const { root, env, values, refusal } = prepare(schema, data, options);
  return withReply(refusal ?? (await parseEagerly(root, values, env)), root, values);
}
