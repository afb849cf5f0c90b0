import { useField, useFormState, type FormOf, type PathOf } from "reliant-type/react";

export function Conflicts<Schema>({ form }: { form: FormOf<Schema> }) {
  const paths = useFormState(form, (state) => state.conflicts);
  return (
    <div role="alert">
      {paths.map((path) => (
        <Conflict key={path} form={form} path={path} />
      ))}
    </div>
  );
}

function Conflict<Schema>({ form, path }: { form: FormOf<Schema>; path: PathOf<Schema> }) {
  const { label, conflict } = useField(form, path);
  return (
    <p>
      {label}: {describe(conflict?.theirs)}{" "}
      <button type="button" onClick={() => form.resolveConflict(path, "mine")}>
        Keep mine
      </button>
      <button type="button" onClick={() => form.resolveConflict(path, "theirs")}>
        Take theirs
      </button>
    </p>
  );
}

function describe(theirs: unknown): string {
  if (theirs === undefined) return "somebody else has removed this.";
  if (typeof theirs === "object") return "somebody else has changed this too.";
  return `somebody else has entered “${String(theirs)}”.`;
}
