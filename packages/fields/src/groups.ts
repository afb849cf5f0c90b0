import { button, fieldset, focusSoon, hooksOf, type Part } from "./markup";
import { signatureOf } from "./names";
import type { GroupLayout } from "./outline";

/** The button that gives a field its fields, by making it `blank`. */
export function openButton<Node>(part: Part<Node>, blank: object): Node {
  return button(part, "add", part.label, () => {
    part.form.setValue(part.name, blank);
    focusSoon(part, part.name);
  });
}

function actionButton<Node>(part: Part<Node>, { action, itemLabels }: GroupLayout): Node | undefined {
  if (action === "add") return openButton(part, itemLabels ? [] : {});
  return action && button(part, "remove", part.label, () => part.form.setValue(part.name, undefined));
}

/** An object, a union of objects, or a tuple. */
export function renderGroup<Node>(part: Part<Node>, group: GroupLayout): Node {
  const { renderer, settings } = part;
  const { names, itemLabels } = group;
  const above = part.above + signatureOf(names);
  const fields = names.map((name, index) => {
    const label = itemLabels && (itemLabels[index] ?? `${part.label} ${index + 1}`);
    // A key that is the whole name would make every field anew when its row moves.
    return renderer.part(settings, { name, label, above }, name.slice(part.name.length));
  });
  return fieldset(part, hooksOf(part, "group"), fields, actionButton(part, group));
}
