import { isObject, isPlainObject, readKey, SchemaError, splitPath } from "@reliant/core";
import type { Cell } from "./cell";
import type { Form } from "./form";
import type { Sent } from "./sent";
import { adopt, exists, isSecret, mayBe } from "./shapes";
import { ownIssues } from "./shown";
import type { ServerErrors, ServerReply } from "./types";

/** The messages for one path. None takes away those that it shows. */
export type Complaint = readonly [keys: readonly string[], messages: readonly string[]];

/** The field at `keys` or, where that could not show a message, the nearest group above it. */
function nearestActive(form: Form, keys: readonly string[]): Cell {
  let cell = form.root;
  for (const key of keys) {
    const below = form.graph.cells.knownChild(cell, key);
    form.graph.settle();
    if (!below?.active) break;
    cell = below;
  }
  return cell;
}

/** Shows messages at their paths. */
export function showErrors(form: Form, complaints: readonly Complaint[]): void {
  const shown = new Map<Cell, string[]>();
  for (const [keys, messages] of complaints) {
    const cell = nearestActive(form, keys);
    if (messages.length || cell.path.length === keys.length) shown.set(cell, [...(shown.get(cell) ?? []), ...messages]);
  }
  for (const [cell, messages] of shown) {
    // What the form finds by itself should also go by itself, wherever the fix is made.
    const found = ownIssues(cell).map(({ message }) => message);
    const news = [...new Set(messages)].filter((message) => !found.includes(message));
    if (messages.some((message) => found.includes(message))) form.mark(cell, "revealed");
    form.setServerErrors(cell, news.length ? news : undefined);
  }
}

function readErrors(form: Form, errors: ServerErrors): Complaint[] {
  return Object.entries(errors).map(([path, given]) => {
    const keys = splitPath(path);
    const messages: unknown[] = [given].flat().filter(Boolean);
    if (!messages.every((message) => typeof message === "string"))
      throw new SchemaError("setErrors takes a message as text, or a list of them", { path: keys });
    // A server knows things that the schema does not. Its word on those is about the form as a whole.
    const isKnown = exists(form.snapshots.shapeAt(keys));
    return [isKnown ? keys : [], messages as string[]];
  });
}

/** The complaints as they stand now. Those that answer a submit follow their rows, and go if the value has changed. */
function takeAnswer(form: Form, complaints: Complaint[], sent: Sent | undefined): Complaint[] {
  const { snapshots } = form;
  const refuses = complaints.some(([, messages]) => messages.length);
  if (refuses && (sent?.isSubmit || snapshots.isSubmitting)) snapshots.submitStatus = "failed";
  if (!sent) return complaints;
  if (refuses) {
    sent.fail();
    // A handler may set errors in several calls. After it, the first answer is the only one.
    sent.awaitsAnswer = snapshots.isSubmitting || (!sent.isSubmit && !sent.isHandled);
  }
  return complaints.flatMap(([keys, messages]): Complaint[] => {
    const path = sent.follow(keys);
    return path ? [[path, messages]] : [];
  });
}

/** Shows messages by path. All are known to be text before the first is shown. */
export function setErrors(form: Form, errors: ServerErrors): void {
  const complaints = readErrors(form, errors);
  const { sent } = form;
  form.change(() => showErrors(form, takeAnswer(form, complaints, sent?.awaitsAnswer ? sent : undefined)));
}

function refill(form: Form, cell: Cell, value: unknown): void {
  const { cells } = form.graph;
  const { shape } = cell;
  if (isSecret(shape, cell.key) || mayBe(shape, "file")) return;
  if (
    shape.opens &&
    !mayBe(shape, "array") &&
    !mayBe(shape, "tuple") &&
    (value === undefined || isPlainObject(value))
  ) {
    form.graph.settle();
    for (const key of new Set([...(cell.children?.keys() ?? []), ...Object.keys(value ?? {})])) {
      const child = cells.knownChild(cell, key);
      if (child) refill(form, child, readKey(value, key));
    }
    // Only an unticked box and an empty list are sent as nothing. Any other field that is missing was not on the page.
  } else if (
    !cell.edited &&
    (value !== undefined || (cell.raw && (mayBe(shape, "boolean") || mayBe(shape, "array"))))
  ) {
    cells.write(cells.make(cell.path.map(String)), adopt(value, shape));
  }
}

/** Shows a server's reply: its errors, and its values in the fields that nobody has edited. */
export function showReply(form: Form, reply: ServerReply): void {
  const complaints = readErrors(form, reply.errors ?? {});
  form.change(() => {
    const current = takeAnswer(form, complaints, form.sent);
    form.root.each((cell) => form.setServerErrors(cell, undefined));
    if (isObject(reply.values)) refill(form, form.root, reply.values);
    form.graph.settle();
    showErrors(form, current);
  });
}
