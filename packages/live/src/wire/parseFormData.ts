import { SchemaError, type InterfaceSchema, type IssueCode, type ParseOptions, type ParseResult } from "@reliant/core";
import { parseEagerly, parseSync, reporter, resultOf, Run, type Environment, type Place } from "@reliant/core/checks";
import { tagOfLocale } from "@reliant/core/conversion";
import { MAX_DEPTH } from "@reliant/core/tree";
import { joinPath, refuseUnknown, writeKey } from "@reliant/core/values";
import { schemaTree, variantsOf } from "../schema/variants";
import { shareable } from "../schema/shareable";
import type { FormReply } from "../types";
import { decode, type Post } from "./decode";
import { postRoot } from "./notedGroups";
import { notesIn, type TypeNote } from "./typeNotes";

const MAX_ENTRIES = 100_000;

/** The options of `parseFormData`. */
export interface FormDataOptions extends ParseOptions {
  /** Whether a blank among the entries of one name, as in `note[]=&note[]=red`, is a row. Otherwise it is dropped. */
  readonly keepBlanks?: boolean;
}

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

/** Sorts what was sent into entries and notes. Gives nothing if there are too many. */
function postOf(data: Entries): Post | undefined {
  const entries: [string, unknown][] = [];
  const notes: [string, TypeNote][] = [];
  for (const [name, entry] of data) {
    const own = notesIn(name, entry);
    if (own) for (const note of own) notes.push(note);
    else entries.push([name, entry]);
    if (Math.max(entries.length, notes.length) > MAX_ENTRIES) return undefined;
  }
  return { entries, notes };
}

function prepare(schema: unknown, data: Entries, options: FormDataOptions): Prepared {
  const root = postRoot(schemaTree(schema));
  if (typeof data?.getAll !== "function")
    throw new SchemaError("Expected FormData or URLSearchParams; for an object, use safeParse");
  refuseUnknown(options, ["locale", "timeZone", "context", "translate", "abortEarly", "signal", "keepBlanks"]);
  const { keepBlanks = false, ...parseOptions } = options;
  if (typeof keepBlanks !== "boolean") throw new SchemaError('The option "keepBlanks" must be true or false');
  tagOfLocale(options.locale);
  const env = { ...parseOptions, origin: { dotInDoubt: true } };
  const refuse = (code: IssueCode, details: Parameters<typeof reporter>[2]): Prepared => {
    const run = new Run(env);
    reporter(root, code, details)(undefined, run);
    return { root, env, refusal: resultOf(run.issues) };
  };
  const post = postOf(data);
  if (!post) return refuse("too_big", { measure: "count", max: MAX_ENTRIES });
  const values = decode(variantsOf([root]), post, keepBlanks);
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
