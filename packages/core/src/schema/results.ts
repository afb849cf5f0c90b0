import { ValidationError } from "../messages/errors";
import type { Issue } from "../messages/issues";

/** The result for valid input. */
export interface ParseSuccess<Output> {
  success: true;
  data: Output;
  errors: Issue[];
  error?: undefined;
}

/** The result for invalid input. */
export interface ParseFailure {
  success: false;
  data?: undefined;
  errors: Issue[];
  /** What `parse` throws. It is made when first read. */
  readonly error: ValidationError;
}

/** What `safeParse` gives. `success` narrows it. */
export type ParseResult<Output> = ParseSuccess<Output> | ParseFailure;

/** An error's stack trace costs more than most parses, so a failure makes its error only for whoever asks. */
class Failure implements ParseFailure {
  success = false as const;

  constructor(public errors: Issue[]) {}

  get error(): ValidationError {
    const value = new ValidationError(this.errors);
    Reflect.defineProperty(this, "error", { value });
    return value;
  }
}

/** The result that has these issues, or else this output. */
export const resultOf = <Output>(issues: Issue[], data?: unknown): ParseResult<Output> =>
  issues.length ? new Failure(issues) : { success: true, data: data as Output, errors: issues };

/** A result's output, or its error thrown. */
export function dataOf<Output>(result: ParseResult<Output>): Output {
  if (result.success) return result.data;
  throw result.error;
}
