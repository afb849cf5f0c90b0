// Reads the screen, the store and what was sent, each in the model's terms.
import { parseFormData } from "reliant-type";
import { probe } from "../../../forms/pages/forms.js";
import { fieldsWith, isFlag, isList } from "../fields.js";

const nameOf = (control) => control.name || control.ariaLabel;

function readScreen() {
  const controls = [...document.querySelectorAll("input, select, textarea")].filter((one) => !one.closest("[hidden]"));
  const entries = Object.entries(Object.groupBy(controls, nameOf)).map(([name, group]) => {
    const [first] = group;
    const ticked = group.filter((box) => box.checked).map((box) => box.value);
    if (first.type === "checkbox") return [name, group.length > 1 ? ticked : first.checked];
    if (first.type === "radio") return [name, ticked.join()];
    if (first.multiple) return [name, [...first.selectedOptions].map((option) => option.value)];
    return [name, group.map((control) => control.value).join()];
  });
  return Object.fromEntries(entries);
}

function entryOf(field, value) {
  if (isFlag(field)) return value ?? false;
  if (isList(field)) return value ?? [];
  return value instanceof Date ? value.toISOString().slice(0, 10) : `${value ?? ""}`.replace("T00:00:00.000Z", "");
}

/** What is wrong with a field's message, if anything. */
function* messageFaults({ name, error = "" }, invalidNames) {
  if (error && !invalidNames.includes(name)) yield `${name} is valid, but has the error "${error}"`;
  const element = document.querySelector(`[data-error-for="${name}"], [id$="-${name}-error"]`);
  if (element && element.textContent !== error) yield `${name} shows "${element.textContent}", and not "${error}"`;
  for (const control of document.querySelectorAll(`[name="${name}"]:not([type=hidden])`))
    if ((control.ariaInvalid === "true") !== !!error) yield `${name} has the wrong aria-invalid`;
}

/** What a body has that `parseFormData` would forgive. */
function* bodyFaults(body) {
  const pairs = body.split("&");
  if (new Set(pairs).size < pairs.length) yield `An entry is posted twice in ${body}`;
  const posted = new URLSearchParams(body);
  if (posted.has("vatId") && posted.get("kind") !== "business") yield `The inactive vatId is posted in ${body}`;
  if (posted.has("reason") && !/^(on|true)$/.test(posted.get("agree")))
    yield `The inactive reason is posted in ${body}`;
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export async function observe(schema, bodies, invalidNames) {
  // What the last step put off has its turn first, so that it can still spoil the result.
  await nextTask();
  await nextTask();
  const { store, saved } = probe;
  const { isValid, isSubmitting, isValidating } = store.getState();
  const fields = fieldsWith(store.array("seats").keys.length);
  const outputOf = (body) => {
    const result = parseFormData(schema, new URLSearchParams(body));
    return result.success ? result.data : { body, refused: result.reply.errors };
  };
  return {
    screen: readScreen(),
    store: Object.fromEntries(fields.map((field) => [field.name, entryOf(field, store.getField(field.name).value)])),
    isValid,
    isBusy: isSubmitting || isValidating,
    sent: [...saved, ...bodies.map(outputOf)],
    faults: [
      ...fields.flatMap(({ name }) => [...messageFaults(store.getField(name), invalidNames)]),
      ...bodies.flatMap((body) => [...bodyFaults(body)]),
    ],
  };
}
