import { SchemaError, type FormWords, type Locale } from "@reliant/core";
import { hasOwn, joinPath, splitPath } from "@reliant/core/values";
import type { Source } from "@reliant/dom";
import type { FormStore } from "@reliant/live";
import { byPath } from "./byPath";
import { signatureOf } from "./names";
import { keepingEqual } from "./outline";
import type { ControlKind, FieldsOptions, PublicForm, Renderer, Settings } from "./types";
import { englishWords } from "./words";

const controlKinds: Record<ControlKind, true> = {
  string: true,
  email: true,
  url: true,
  phone: true,
  password: true,
  number: true,
  boolean: true,
  date: true,
  datetime: true,
  time: true,
  choice: true,
  choices: true,
  file: true,
  files: true,
  json: true,
  object: true,
  unknown: true,
};

/** What `<Fields>` itself depends on. */
export interface Top {
  readonly locale: Locale | undefined;
  readonly names: readonly string[];
  readonly isGroup: boolean;
  readonly formError: string | undefined;
}

/** Follows the top of a form. Its own state is read only when its fields change, as that builds all the values anew. */
export function topSource(store: FormStore): Source<Top> {
  let known: { names: readonly string[]; isGroup: boolean } | undefined;
  const read = (): Top => {
    const names = store.getFieldNames();
    if (known?.names !== names) known = { names, isGroup: store.getField("").format === "group" };
    return { ...known, locale: store.getLocale(), formError: store.getState().formError };
  };
  return { read: keepingEqual(read), subscribe: store.subscribe };
}

/** Prepares the props that concern every field. */
export function settingsOf(form: PublicForm, options: FieldsOptions, locale: Locale | undefined): Settings {
  const components = Object.entries(options.components ?? {});
  const isKind = ([which]: [string, unknown]): boolean => hasOwn(controlKinds, which);
  const given = [locale?.words, options.words].flatMap((words) => Object.entries(words ?? {}));
  return {
    form,
    words: { ...englishWords, ...(Object.fromEntries(given.filter(([, word]) => word)) as Partial<FormWords>) },
    componentsByKind: Object.fromEntries(components.filter(isKind)),
    componentsByPath: byPath(components.filter((entry) => !isKind(entry))),
    optionLabels: byPath(Object.entries(options.optionLabels ?? {})),
  };
}

/** The nodes of `<Fields>`: the parts that it was asked for, or else every field and the form's own error. */
export function renderTop<Node>(
  renderer: Renderer<Node>,
  settings: Settings,
  { name, only }: FieldsOptions,
  top: Top,
): Node[] {
  if (name !== undefined && only) throw new SchemaError("Give <Fields> either `name` or `only`, not both");
  if (only && !Array.isArray(only)) throw new SchemaError("`only` of <Fields> is a list of paths; for one, use `name`");
  const parts = (names: readonly string[], above: string): Node[] =>
    names.map((one) => renderer.part(settings, { name: one, above }, `field ${one}`));
  const paths = only ?? (name?.length ? [name] : undefined);
  if (paths) return parts([...new Set(paths.map((path) => joinPath(splitPath(path))))], "");
  if (!top.isGroup) return parts([""], "");
  const errorProps = { key: "error", "data-part": "error", ...settings.form.errorProps("") };
  return [...parts(top.names, signatureOf(top.names)), renderer.element("p", errorProps, top.formError)];
}
