// The template of the page without a framework.
import { atStep, forms, inRow } from "./forms.js";

const escape = (text) => `${text}`.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

const includes = (value, option) => [value].flat().some((one) => `${one}` === `${option}`);

const attributesOf = (attributes) =>
  Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => ` ${name}="${value === true ? "" : escape(value)}"`)
    .join("");

function controlsOf({ name, type, options, attributes }, value) {
  const common = attributesOf({ name, "aria-label": name, ...attributes });
  const input = (more) => `<input${common}${attributesOf({ type, ...more })}>`;
  if (type === "textarea") return `<textarea${common}>${escape(value ?? "")}</textarea>`;
  if (type === "star-rating") return `<star-rating name="${name}"></star-rating>`;
  if (type === "hidden") return `<input${attributesOf({ type, name, value })}>`;
  if (type === "select") {
    const list = options.map((one) => `<option${attributesOf({ selected: includes(value, one) })}>${one}</option>`);
    return `<select${common}>${list.join("")}</select>`;
  }
  if (options) return options.map((one) => input({ value: `${one}`, checked: includes(value, one) })).join("");
  if (type === "checkbox") return input({ checked: !!value });
  return input({ value: value instanceof Date ? value.toISOString().slice(0, type === "date" ? 10 : 16) : value });
}

export function itemHtml(item, value, error = "") {
  const { name } = item;
  if (item.row) return `<div data-rows="${name}"></div>`;
  const message = item.twin ? "" : `<p data-error-for="${name}">${escape(error)}</p>`;
  return `<div data-field="${name}">${controlsOf(item, value)}${message}</div>`;
}

export const rowHtml = (row, name) => row.map((item) => itemHtml(inRow(name, item))).join("");

export const stepHtml = (layout, step, { values, errors } = {}) =>
  atStep(layout, step)
    .map((item) => itemHtml(item, values?.[item.name], errors?.[item.name]))
    .join("");

export const formHtml = (name, reply) => `
  <form${forms[name].posts ? ' method="post"' : ""}>
    <fieldset>${stepHtml(forms[name].layout, 0, reply)}</fieldset>
    <button type="button">Turn</button> <button>Submit</button> <button type="reset">Reset</button>
    <output>Idle</output>
  </form>`;
