import type { TokenKind } from "@reliant/core/language";
import type { KeywordName } from "@reliant/core/tree";

/** A stretch of the document, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The role of a piece of a type string. */
export type HighlightKind = TokenKind;

/** A piece of a type string to colour. */
export interface Highlight extends Span {
  readonly kind: HighlightKind;
}

/** A quick fix: `text` takes the place of the span. It is already escaped for the string that it goes into. */
export interface Fix extends Span {
  readonly title: string;
  readonly text: string;
}

/** An error makes `Interface` throw; a warning does not. The span is empty where something is missing. */
export interface Diagnostic extends Span {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly fixes: readonly Fix[];
}

/** An offer: `text` takes the place of the span. It is already escaped for the string that it goes into. */
export interface Completion extends Span {
  readonly label: string;
  readonly kind: "keyword" | "bounds" | "method" | "field" | "choice";
  readonly text: string;
  /** Where in `text` the caret belongs, if not at its end. */
  readonly caret?: number;
  /** A line of plain text about it. */
  readonly detail?: string;
}

/** What to show for a span. All of it is plain text, and may quote the document. */
export interface Hover extends Span {
  /** The TypeScript type of the output. */
  readonly type?: string;
  readonly paragraphs: readonly string[];
  /** Values that pass, as JSON. */
  readonly examples: readonly string[];
}

/** Where a name is defined: at a field's key in the document, or in the reference of keywords. */
export type Target = Span | { readonly keyword: KeywordName };

/** What the service knows about one version of a document. Offsets count UTF-16 code units. */
export interface Analysis {
  /** In document order, none overlapping. */
  highlights(): Highlight[];
  /** In document order. */
  diagnostics(): Diagnostic[];
  /** All that may stand at `offset`, over one span. The editor filters the offers by what is typed. */
  completions(offset: number): Completion[];
  hover(offset: number): Hover | undefined;
  definitions(offset: number): Target[];
}

/** Whether a caret at `offset` is in the span or at one of its ends. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;
