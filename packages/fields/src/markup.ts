import type { FormWords } from "@reliant/core";
import type { Outline } from "./outline";
import type { Child, Position, Renderer, Settings } from "./types";

/** One field while it is rendered. */
export interface Part<Node> extends Settings, Position, Outline {
  readonly label: string;
  readonly renderer: Renderer<Node>;
  readonly settings: Settings;
  /** The id of the error's element. The field's other ids are made from it. */
  readonly errorId: string;
}

const warningId = ({ errorId }: Part<unknown>): string => `${errorId}-warning`;
const hintId = ({ errorId }: Part<unknown>): string => `${errorId}-hint`;

/** The ids of the elements that describe a field. HTML from a server must name them before any script does. */
export const descriptionIds = (part: Part<unknown>): string =>
  [part.errorId, warningId(part), ...(part.hint ? [hintId(part)] : [])].join(" ");

/** The attributes by which CSS finds a field. */
export function hooksOf({ name, required, error }: Part<unknown>, what: string, kind?: string): object {
  return {
    "data-part": what,
    "data-name": name,
    "data-kind": kind,
    "data-required": required ? "" : undefined,
    "data-invalid": error ? "" : undefined,
  };
}

/** The schema's hint for a field, if it has one. */
export const hint = <Node>(part: Part<Node>): Node | undefined =>
  part.hint ? part.renderer.element("p", { "data-part": "hint", id: hintId(part) }, part.hint) : undefined;

/** The elements are there while they are empty, since a screen reader announces only a change to one that it knows. */
export function messages<Node>(part: Part<Node>): Node[] {
  const { renderer, form, name, error, warning } = part;
  return [
    renderer.element("p", { "data-part": "error", ...form.errorProps(name) }, error),
    renderer.element("p", { "data-part": "warning", id: warningId(part), "aria-live": "polite" }, warning),
  ];
}

/** A field that holds several controls. It says that it is invalid, so a failed submit finds even an empty list. */
export function fieldset<Node>(part: Part<Node>, hooks: object, ...content: Child<Node>[]): Node {
  const { renderer, name, label, error } = part;
  const props = { ...hooks, "aria-describedby": descriptionIds(part), "aria-invalid": error ? true : undefined };
  const legend = name ? renderer.element("legend", {}, label) : undefined;
  return renderer.element("fieldset", props, legend, hint(part), ...content, ...messages(part));
}

type Action = keyof FormWords & ("add" | "remove" | "moveUp" | "moveDown");

/**
 * A button that does something to `subject`. Without `act` it is off, but not `disabled`, which would drop the focus
 * after a press. That of a locked field is disabled.
 */
export function button<Node>(
  { renderer, words, isLocked }: Part<Node>,
  action: Action,
  subject: string,
  act: ((button: HTMLElement) => void) | undefined,
): Node {
  const props = {
    type: "button",
    "data-part": action,
    "aria-label": `${words[action]}: ${subject}`,
    "aria-disabled": act && !isLocked ? undefined : true,
    disabled: isLocked || undefined,
    onClick: ({ currentTarget }: Event) => act?.(currentTarget as HTMLElement),
  };
  return renderer.element("button", props, words[action]);
}

/** Focuses a field that a change has just made. The change has asked for its render already, so this comes after it. */
export function focusSoon({ form }: Part<unknown>, name: string): void {
  queueMicrotask(() => form.focus(name));
}
