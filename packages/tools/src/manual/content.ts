import { SchemaError } from "@reliant/core";
import { isFile } from "@reliant/core/values";
import type { OpenApiOptions } from "../export/openapi";
import { checkText } from "../options";
import { rootOf, type SchemaSource } from "../roots";
import { checkedRoot, examplesOf, issuesOf } from "./examples";
import { fieldRows, type FieldRow } from "./fields";

/** The options of `Docs.generate` and `Docs.interactive`. */
export interface DocsOptions extends Omit<OpenApiOptions, "io"> {
  /** Input to show, in place of the examples that are made up. Each must pass the schema. */
  readonly examples?: readonly unknown[];
}

/** What every form of the documentation shows. */
export interface Content {
  readonly title: string;
  readonly description: string | undefined;
  readonly fields: FieldRow[];
  readonly examples: unknown[];
}

/** The headings of the table of fields. Labels get a column only where there are some. */
export function columnsOf(fields: FieldRow[]): [key: keyof FieldRow, heading: string, isCode: boolean][] {
  const columns: ReturnType<typeof columnsOf> = [
    ["path", "Field", true],
    ["label", "Label", false],
    ["type", "Type", true],
    ["required", "Required", false],
    ["notes", "Notes", false],
  ];
  return columns.filter(([key]) => key !== "label" || fields.some(({ label }) => label));
}

/** An example as JSON text, with words for what JSON cannot hold. */
export const printExample = (example: unknown): string =>
  JSON.stringify(
    example,
    (_, value: unknown) => (isFile(value) ? "(a file)" : typeof value === "function" ? "(a function)" : value),
    2,
  ) ?? "";

/** Gathers what there is to say about a schema. */
export function contentOf(schema: SchemaSource, options: DocsOptions): Content {
  const { name = "Schema", title = name, description, examples } = options;
  checkText("title", title);
  if (description !== undefined) checkText("description", description, /^/, "text");
  if (examples !== undefined && !Array.isArray(examples)) throw new TypeError('The option "examples" must be a list');
  const root = rootOf(schema);
  const checked = checkedRoot(root);
  examples?.forEach((example, index) => {
    const [issue] = issuesOf(checked, example) ?? [];
    if (issue)
      throw new SchemaError(`This example does not pass the schema: ${issue.message}`, {
        path: ["examples", index, ...issue.path],
      });
  });
  return { title, description, fields: fieldRows(root), examples: examples ? [...examples] : examplesOf(checked) };
}
