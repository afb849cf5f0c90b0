import { printCondition } from "@reliant/core/tree";
import { joinPath } from "@reliant/core/values";
import type { Site } from "../outline/outline";

/** How `site` writes the name of a field. Outside a list of keys, an odd one needs brackets and quotes. */
export function spellName({ role }: Site, name: string): string {
  if (role === "key") return name;
  return role === "path" ? joinPath([name]) : printCondition({ op: "truthy", path: [name], literals: [] })!;
}

/** How a condition writes a value that it compares with. */
export const spellValue = (value: string): string =>
  printCondition({ op: "in", path: ["a"], literals: [value] })!.slice("a=".length);
