import { entryFor } from "./byPath";
import { renderControl, renderCustom } from "./controls";
import { renderGroup } from "./groups";
import type { Part } from "./markup";
import type { Outline } from "./outline";
import { renderList, renderRecord } from "./rows";
import type { Position, Renderer, Settings } from "./types";

/** The markup of one active field. The fields inside it are parts of their own, and render by themselves. */
export function renderPart<Node>(
  renderer: Renderer<Node>,
  settings: Settings,
  position: Position,
  outline: Outline,
): Node {
  const { layout } = outline;
  const errorId = settings.form.errorProps(position.name).id;
  const part: Part<Node> = Object.assign({ renderer, settings, errorId }, settings, position, outline);
  const control = layout.is === "control" ? layout : undefined;
  const component =
    entryFor(settings.componentsByPath, position.name) ?? (control && settings.componentsByKind[control.kind]);
  if (component) return renderCustom(part, component, control);
  switch (layout.is) {
    case "control":
      return renderControl(part, layout);
    case "group":
      return renderGroup(part, layout);
    case "list":
      return renderList(part, layout);
    case "record":
      return renderRecord(part, layout);
  }
}
