/** What a bound limits: characters, a number, rows, bytes, a date or a time of day. */
export type Measure = "length" | "value" | "count" | "size" | "date" | "time";

/** A keyword for text of a certain shape. */
export interface Format<Code extends string = string> {
  readonly type: "string";
  readonly measure: Measure;
  readonly format: (text: string) => boolean;
  /** The code of the issue that text of another shape gets, and its English message. */
  readonly code: Code;
  readonly message: string;
}

/** Makes a format whose bounds limit its length, unless `measure` says otherwise. */
export const textFormat = <Code extends `invalid_${string}`>(
  code: Code,
  message: string,
  test: (text: string) => boolean,
  measure: Measure = "length",
): Format<Code> => ({ type: "string", measure, format: test, code, message });
