// What the page and its worker say to each other.
import type { StreamStats } from "reliant-type";
import type { CsvOptions } from "reliant-type/csv";
import type { Definition } from "../editor/readDefinition";

export interface GeneratedSource {
  readonly count: number;
  readonly perSecond: number;
}

export interface FileSource {
  readonly file: File;
  /** For a CSV file. */
  readonly options: Pick<CsvOptions, "encoding" | "locale" | "percent" | "shortRows">;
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
  /** All the rejected rows of a CSV file, as CSV, once the job is over. */
  readonly rejectedRows?: Blob;
}

export type Reply = { readonly inferred: Definition } | { readonly report: Report };
