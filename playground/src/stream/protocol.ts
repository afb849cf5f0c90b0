// What the page and its worker say to each other.
import type { StreamStats } from "reliant-type";
import type { Definition } from "../editor/readDefinition";

export interface GeneratedSource {
  readonly count: number;
  readonly perSecond: number;
}

export interface FileSource {
  readonly file: File;
  /** Of a CSV file that has no byte-order mark. */
  readonly encoding: string;
  /** Of the numbers and dates in a CSV file, or "" to refuse those that have two readings. */
  readonly locale: string;
}

export interface Job {
  readonly source: GeneratedSource | FileSource;
  readonly definition: Definition;
  /** When a definition that is inferred from the file takes the place of `definition`. */
  readonly infer: "never" | "unlessItFits" | "always";
}

export type Command = Job | "pause" | "resume" | "stop";

export interface Rejection {
  /** Such as "Line 12". */
  readonly place: string;
  readonly field: string;
  readonly message: string;
  readonly value: string;
}

export interface Report {
  readonly status: "running" | "paused" | "done" | "stopped" | "failed";
  readonly failure?: string;
  /** From 0 to 1. */
  readonly progress: number;
  /** Since the job began, pauses included. */
  readonly milliseconds: number;
  readonly queueLength: number;
  readonly stats: StreamStats;
  /** The first problems. */
  readonly rejections: readonly Rejection[];
  /** The output of the first valid records, which shows how their text was read. */
  readonly firstValid: readonly unknown[];
}

export type Reply = { readonly inferred: Definition } | { readonly report: Report };
