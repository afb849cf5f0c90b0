import { SchemaError } from "@reliant/core";
import { isBlank, isEqual } from "@reliant/core/values";
import { isWithin, readPattern, type PathPattern } from "../../schema/pathPattern";
import { mayBe, nodeWithDefault } from "../../schema/variants";
import type { FieldNode } from "../../store/fieldNode";
import type { EditKind, FormPart } from "../../store/part";
import type { Store } from "../../store/store";
import type { FormOptions } from "../../types";

/** An edit of `source` clears `target`. */
interface Link {
  readonly source: PathPattern;
  readonly target: PathPattern;
}

/** The fields that `pattern` leads to from `field`. */
function fieldsAt(field: FieldNode | undefined, [key, ...rest]: PathPattern): FieldNode[] {
  if (!field || key === undefined) return field ? [field] : [];
  const children = key === "*" ? [...(field.children?.values() ?? [])] : [field.children?.get(key)];
  return children.flatMap((child) => fieldsAt(child, rest));
}

/** The option `clearOn`, which clears a field when a person edits another. */
export class ClearOn implements FormPart {
  private links: readonly Link[] = [];
  /** The fields that the change in progress has set, even to the value that they had. Those are not cleared. */
  private readonly wereSet = new Set<FieldNode>();

  constructor(private readonly store: Store) {}

  applyOptions({ clearOn = {} }: FormOptions, differs: (option: "clearOn") => boolean): void {
    if (!differs("clearOn")) return;
    const read = (path: string): PathPattern => readPattern(this.store.root.variants, path, "clearOn");
    this.links = Object.entries(clearOn).flatMap(([target, sources = []]) => {
      if (!Array.isArray(sources)) throw new SchemaError("The option clearOn takes a list of paths for each field");
      return sources.map((source) => ({ source: read(source), target: read(target) }));
    });
  }

  beforeEdit(field: FieldNode, kind: EditKind): void {
    const { store } = this;
    if (!this.links.length || store.isRestoring) return;
    if (kind === "value") this.wereSet.add(field);
    const path = field.path.map(String);
    for (const link of this.links) {
      // The source is the edited field, lies around it, or lies inside a group that is set as a whole.
      const isRelated = isWithin(kind === "value" ? link.source.slice(0, path.length) : link.source, path);
      const pattern = link.source.map((key, depth) => path[depth] ?? key);
      for (const source of isRelated ? fieldsAt(store.root, pattern) : []) {
        const before = source.value;
        store.checker.queued.add(() => source.removed || isEqual(source.value, before) || this.clear(link, source));
      }
    }
  }

  afterChange(): void {
    this.wereSet.clear();
  }

  private clear({ source, target }: Link, edited: FieldNode): void {
    const { store } = this;
    // A `*` that the two paths share means the same row. Any other means every row.
    const shared = target.findIndex((key, depth) => key !== source[depth]);
    const pattern = [...edited.path.slice(0, shared).map(String), ...target.slice(shared)];
    for (const field of fieldsAt(store.root, pattern)) {
      let wasSet = false;
      field.upward((around) => (wasSet ||= this.wereSet.has(around)));
      field.each((inside) => (wasSet ||= this.wereSet.has(inside)));
      if (wasSet || isBlank(field.raw)) continue;
      // A default would fill in for `undefined`.
      const blank = nodeWithDefault(field.variants) ? "" : undefined;
      store.setValue(field.path, mayBe(field.variants, "array") ? [] : blank);
    }
  }
}
