import { readKey } from "@reliant/core/values";
import { entryFor } from "./byPath";
import { openButton } from "./groups";
import { descriptionIds, fieldset, hint, hooksOf, messages, type Part } from "./markup";
import type { ControlLayout } from "./outline";
import type { ControlDetails, FieldOption } from "./types";

function optionsOf(
  { optionLabels, name, words }: Part<unknown>,
  { options: values = [], titles }: ControlLayout,
): FieldOption[] {
  const labels = entryFor(optionLabels, name);
  return values.map((value) => {
    const yesOrNo = value ? words.yes : words.no;
    const title = readKey(labels, `${value}`) ?? readKey(titles, `${value}`);
    return { value, label: `${title ?? (typeof value === "boolean" ? yesOrNo : value)}` };
  });
}

function detailsOf(part: Part<unknown>, control: ControlLayout | undefined): ControlDetails {
  const inputProps = {
    id: `${part.errorId}-control`,
    "aria-describedby": descriptionIds(part),
    ...control?.attributes,
  };
  return { label: part.label, options: control ? optionsOf(part, control) : [], inputProps };
}

function checkboxes<Node>(part: Part<Node>, { options }: ControlDetails): Node {
  const { renderer, form, name } = part;
  const boxes = options.map(({ value, label }) => {
    const box = renderer.element("input", { type: "checkbox", ...form.register(name, value) });
    return renderer.element("label", { key: `${value}`, "data-part": "option" }, box, label);
  });
  return fieldset(part, hooksOf(part, "field", "choices"), boxes);
}

function select<Node>({ renderer, form, name, words }: Part<Node>, { options, inputProps }: ControlDetails): Node {
  // Without a blank option, a drop-down would choose for the person.
  const offered = options.some(({ value }) => value === "")
    ? options
    : [{ value: "", label: words.choose }, ...options];
  const elements = offered.map(({ value, label }) =>
    renderer.element("option", { key: `${value}`, ...renderer.optionProps(form, name, value) }, label),
  );
  return renderer.element("select", { ...inputProps, ...form.register(name) }, elements);
}

function nativeControl<Node>(part: Part<Node>, { kind }: ControlLayout, details: ControlDetails): Node {
  if (kind === "choice") return select(part, details);
  const { inputProps } = details;
  // A control whose type changed in place would lose its text, or keep a tick.
  const props = { ...inputProps, key: kind, ...part.form.register(part.name) };
  return part.renderer.element(inputProps.type ? "input" : "textarea", props);
}

/** A field with its label, its native control and its messages. */
export function renderControl<Node>(part: Part<Node>, control: ControlLayout): Node {
  const { renderer } = part;
  const details = detailsOf(part, control);
  if (control.kind === "choices") return checkboxes(part, details);
  const label = renderer.element("label", { htmlFor: details.inputProps.id }, part.label);
  const element = nativeControl(part, control, details);
  return renderer.element(
    "div",
    hooksOf(part, "field", control.kind),
    ...(control.kind === "boolean" ? [element, label] : [label, element]),
    control.mayOpen ? openButton(part, {}) : undefined,
    hint(part),
    ...messages(part),
  );
}

/** A field whose control and label a component of `components` draws. */
export function renderCustom<Node>(part: Part<Node>, component: unknown, control: ControlLayout | undefined): Node {
  const { renderer, form, name } = part;
  return renderer.element(
    "div",
    hooksOf(part, "field", control?.kind),
    renderer.custom(component, form, name, detailsOf(part, control)),
    control?.mayOpen ? openButton(part, {}) : undefined,
    hint(part),
    ...messages(part),
  );
}
