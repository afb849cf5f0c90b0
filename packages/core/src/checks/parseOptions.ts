import type { Locale, Translate } from "../messages/issues";

/** The options of one parse. */
export interface ParseOptions {
  /** Values that conditions and rules may read besides the input. */
  readonly context?: object;
  /** One of `reliant-type/locales`, or a language tag for conversion alone. */
  readonly locale?: Locale | string;
  /** The zone of a time without an offset, and of a day in a bound or a condition: UTC unless set. */
  readonly timeZone?: string;
  /** Words each issue, also that of a rule. Where it gives `undefined`, the issue keeps its message. */
  readonly translate?: Translate;
  /** Stop at the first issue. */
  readonly abortEarly?: boolean;
  /** Reaches rules, and makes an async parse reject. */
  readonly signal?: AbortSignal;
}
