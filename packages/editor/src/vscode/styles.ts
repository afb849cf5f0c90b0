import { DecorationRangeBehavior, ThemeColor, type DecorationRenderOptions } from "vscode";
import type { HighlightKind } from "../types";

type Style = Pick<DecorationRenderOptions, "fontWeight" | "fontStyle">;

const bold: Style = { fontWeight: "bold" };
const italic: Style = { fontStyle: "italic" };

/** For each kind, the colour that the manifest contributes, and what sets it apart without colour. */
const looks: Record<HighlightKind, [color: string, monochrome?: Style]> = {
  keyword: ["keyword", bold],
  control: ["control", bold],
  operator: ["operator"],
  bound: ["bound"],
  pattern: ["pattern"],
  choice: ["choice"],
  constant: ["constant"],
  literal: ["choice"],
  path: ["path", italic],
  parameter: ["path", italic],
  message: ["choice", italic],
  method: ["method", bold],
};

/** How the setting `reliant.colorScheme` draws each kind that it draws. */
export function stylesOf(scheme: string | undefined): [HighlightKind, DecorationRenderOptions][] {
  if (scheme === "off") return [];
  return Object.entries(looks).flatMap(([kind, [color, monochrome]]) => {
    const style = scheme === "monochrome" ? monochrome : { color: new ThemeColor(`reliant.${color}`) };
    return style ? [[kind as HighlightKind, { ...style, rangeBehavior: DecorationRangeBehavior.ClosedClosed }]] : [];
  });
}
