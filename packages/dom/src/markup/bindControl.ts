import { SchemaError } from "@reliant/core";
import { refuseUnknown } from "@reliant/core/values";
import type { Path } from "@reliant/live";
import { isElement } from "../elements";
import type { ConnectedForm } from "../form/connectForm";
import { Widget } from "../form/widget";
import type { WidgetOptions } from "../types";
import { markAttributes, markedNear, type Marks } from "./marks";

/** Ties a widget that is no native control to a field, with the marks nearest to it. Gives the function that unbinds. */
export function bindControl(form: ConnectedForm, marks: Marks, path: Path, options: WidgetOptions): () => void {
  const name = form.model.nameOf(path);
  if (!isElement(options?.element)) throw new SchemaError("bindControl takes { element, focus }", { path: [name] });
  refuseUnknown(options, ["element", "focus"]);
  const { element, focus } = options;

  const names = typeof path === "string" ? [name, path] : [name];
  const unbindMarks = markAttributes.flatMap((mark) =>
    markedNear(element, mark, names).map((marked) => marks.bind(form, marked, mark, name)),
  );
  const target = focus ? { $el: element, focus: () => options.focus!() } : element;
  const widget = new Widget(form, name, () => [target], { errorId: () => marks.errorId(name) });
  return () => {
    for (const unbind of unbindMarks) unbind();
    widget.detach();
  };
}
