import { isObject, isPlainObject, readKey, SchemaError, splitPath } from "@reliant/core";
import type { Cell } from "./cell";
import type { Form } from "./form";
import { adopt, isSecret, mayBe } from "./shapes";
import { ownIssues } from "./shown";
import type { FormReply } from "./types";

/** Shows a message at `keys`. Where no field could show it, the nearest group above does. */
export function showError(form: Form, keys: readonly string[], message: string | undefined): void {
  let cell = form.root;
  for (const key of keys) {
    const below = form.graph.cells.knownChild(cell, key);
    form.graph.settle();
    if (!below?.active) {
      if (!message) return;
      break;
    }
    cell = below;
  }
  // What the form finds by itself should also go by itself, wherever the fix is made.
  if (ownIssues(cell).some((issue) => issue.message === message)) form.mark(cell, "revealed");
  else form.setServerError(cell, message || undefined);
}

/** Shows messages by path. Every path is known to be right before the first is shown. */
export function setErrors(form: Form, errors: Readonly<Record<string, string | undefined>>): void {
  const messages = Object.entries(errors).map(([path, message]) => {
    const { keys } = form.snapshots.handleOf(path);
    if (message && typeof message !== "string")
      throw new SchemaError("setErrors takes a message as text", { path: keys });
    return [keys, message] as const;
  });
  form.change(() => messages.forEach(([keys, message]) => showError(form, keys, message)));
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
export function showReply(form: Form, reply: FormReply): void {
  form.change(() => {
    if (isObject(reply.values)) refill(form, form.root, reply.values);
    form.root.each((cell) => form.setServerError(cell, undefined));
    form.graph.settle();
    for (const [name, message] of Object.entries(reply.errors ?? {})) showError(form, splitPath(name), message);
  });
}
