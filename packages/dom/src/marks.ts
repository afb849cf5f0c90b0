import { splitPath, type Key } from "@reliant/core";
import type { Form } from "@reliant/live";

/** The attributes that tie an element to a field without making it a control. */
export const marks = ["data-error-for", "data-field"] as const;

/** One of those attributes. */
export type Mark = (typeof marks)[number];

/** The keys that a name in markup spells, if the schema declares that field. A token or a button's name is none. */
export function declaredKeys({ snapshots }: Form, name: string | null): Key[] | undefined {
  if (name === null) return undefined;
  let keys: string[];
  try {
    keys = splitPath(name.replace(/\[\]$/, ""));
  } catch {
    keys = [name];
  }
  const isDeclared = (_key: string, index: number): boolean => {
    const { outcomes, free } = snapshots.shapeAt(keys.slice(0, index + 1));
    return outcomes.length > 0 || (free && !snapshots.shapeAt(keys.slice(0, index)).opens);
  };
  return keys.every(isDeclared) ? keys : undefined;
}

/** The elements nearest to a control that are marked with one of these names, within the control's own form. */
export function markedNear(control: Element, mark: Mark, names: string[]): Element[] {
  const owner = control.closest("form");
  const selector = names.map((name) => `[${mark}=${JSON.stringify(name)}]`).join();
  for (let scope = control.parentNode; scope; scope = scope.parentNode) {
    const found = [...scope.querySelectorAll(selector)].filter((element) => element.closest("form") === owner);
    if (found.length || scope === owner) return found;
  }
  return [];
}
