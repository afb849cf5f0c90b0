import { readPath, SchemaError, splitPath, type ParseResult } from "@reliant/core";
import { nameInside, pathInside, resultInside, scopeStore, type FormStore, type Path } from "@reliant/live";
import type { ComponentForm } from "./componentForm";

const scopes = new WeakMap<FormStore, FormScope>();

/** The scope behind a form that `useReliantForm` or `scope` gave, or behind its store. */
export function scopeOf(form: object | undefined): FormScope {
  const scope = form && scopes.get((form as { store?: FormStore }).store ?? (form as FormStore));
  if (!scope) throw new SchemaError("Expected a form from useReliantForm, given directly or provided from above");
  return scope;
}

/** A component's form, or one group or row of it, in which paths start there. */
export class FormScope {
  readonly store: FormStore;
  /** The store as a render may read it, without any effect. */
  readonly renderStore: FormStore;
  private readonly prefix: readonly string[];

  /** `known` holds every scope of the form, so that each has one store for good. */
  constructor(
    readonly form: ComponentForm,
    readonly name = "",
    private readonly known = new Map<string, FormScope>(),
  ) {
    this.prefix = splitPath(name);
    const { model } = form.connected;
    this.store = name ? scopeStore(model, form.store, this.prefix) : form.store;
    this.renderStore = name ? scopeStore(model, model.store, this.prefix) : model.store;
    known.set(name, this);
    scopes.set(this.store, this);
  }

  /** The form's name for a path in this scope. Throws if the schema has no such field. */
  nameOf(path: Path): string {
    return this.form.nameOf(pathInside(this.prefix, path));
  }

  /** This scope's name for one of the form's. */
  shorten(name: string): string {
    return this.name ? nameInside(this.prefix, name)! : name;
  }

  inside(path: Path): FormScope {
    const name = this.nameOf(path);
    return this.known.get(name) ?? new FormScope(this.form, name, this.known);
  }

  readonly focus = (path: Path): boolean => this.form.connected.targets.focus(this.nameOf(path));

  readonly handleSubmit =
    (save: (data: unknown) => unknown) =>
    async (event?: Partial<Event>): Promise<ParseResult<unknown>> =>
      resultInside(this.prefix, await this.form.submitTo((data) => save(readPath(data, this.prefix)), event));
}
