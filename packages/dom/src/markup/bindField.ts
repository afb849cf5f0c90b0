import { SchemaError } from "@reliant/core";
import type { Path } from "@reliant/live";
import { controlsIn } from "../controls/control";
import { isElement } from "../elements";
import type { ConnectedForm } from "../form/connectForm";
import { markAttributes, markedNear, type Marks } from "./marks";

/** Binds the controls at or inside some elements, and the marks nearest to them. Gives the function that unbinds. */
export function bindField(
  form: ConnectedForm,
  marks: Marks,
  path: Path,
  elements: Element | Iterable<Element>,
): () => void {
  const name = form.model.nameOf(path);
  // A select and a form can be iterated too.
  const given = isElement(elements) ? [elements] : [...((elements as Iterable<Element> | null) ?? [])];
  const controls = given.filter(isElement).flatMap((element) => controlsIn(element, name));
  const [first] = controls;
  if (!first) throw new SchemaError("bindField got no control to bind", { path: [name] });

  const names = typeof path === "string" ? [name, path] : [name];
  const unbindMarks = markAttributes.flatMap((mark) =>
    markedNear(first, mark, names).map((element) => marks.bind(form, element, mark, name)),
  );
  const source = {};
  form.bindings.bind(name, controls, source);
  return () => {
    for (const unbind of unbindMarks) unbind();
    for (const control of controls) form.bindings.unbind(control, source);
  };
}
