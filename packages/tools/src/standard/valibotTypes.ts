import type { StandardSchema } from "@reliant/core/types";

/** An issue, whose path has an object for each key. */
export interface ValibotIssue {
  readonly message: string;
  readonly path?: readonly { readonly key: PropertyKey }[];
}

/** What a step gives. With issues, `value` is the output as far as it got. */
export interface ValibotDataset {
  readonly typed: boolean;
  readonly value: unknown;
  readonly issues?: readonly ValibotIssue[];
}

/** A schema or an action. Each type has only its own of these. */
export interface ValibotItem {
  readonly kind: string;
  readonly type: string;
  readonly async?: boolean;
  readonly pipe?: ValibotItem[];
  readonly requirement: never;
  readonly title?: string;
  readonly literal: unknown;
  readonly class: { name: string };
  readonly entries: Record<string, ValibotItem>;
  readonly item: ValibotItem;
  readonly items: ValibotItem[];
  readonly key: ValibotItem;
  readonly value: ValibotItem;
  readonly options: ValibotItem[];
  readonly wrapped: ValibotItem;
  readonly default?: unknown;
  readonly getter: () => ValibotItem;
  readonly "~run": (dataset: ValibotDataset, config: object) => ValibotDataset;
}

export type ValibotSchema = StandardSchema & ValibotItem;

/** Whether this is a schema of Valibot itself, not one that only carries its `~standard`. */
export const isValibot = (schema: StandardSchema): schema is ValibotSchema =>
  schema["~standard"].vendor === "valibot" && (schema as Partial<ValibotItem>).kind === "schema";

/** The steps of a pipe, and of the pipes in it. */
export const stepsOf = (item: ValibotItem): ValibotItem[] => item.pipe?.flatMap(stepsOf) ?? [item];

/** The steps of a pipe that are about the input: those before anything that may change its type. */
export function stepsOnInput(schema: ValibotItem): ValibotItem[] {
  const steps = stepsOf(schema);
  const end = steps.findIndex(
    ({ kind, type }) => kind === "transformation" && !/^(?:trim|normalize|brand|flavor|readonly)|_case$/.test(type),
  );
  return end < 0 ? steps : steps.slice(0, end);
}
