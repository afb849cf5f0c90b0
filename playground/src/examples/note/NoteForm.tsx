import { useAutosave, useReliantForm } from "reliant-type/react";
import { useInspector } from "../../forms/inspection";
import { Input } from "../Input";
import { Note } from "./schema";

const words = {
  idle: "Nothing to save",
  pending: "Not saved yet",
  invalid: "Cannot be saved like this",
  saving: "Saving…",
  saved: "Saved",
  failed: "Could not be saved",
};

export function NoteForm({ save }: { save: (note: Note) => void }) {
  const form = useReliantForm(Note, {
    initialValues: { title: "Groceries", priority: "Low" },
    mode: "onChange",
  });
  const { status } = useAutosave(form, saveSlowly, { debounce: 500 });
  useInspector(form.store); // Only for this page's "Live state".

  async function saveSlowly(note: Note) {
    await new Promise((resolve) => setTimeout(resolve, 600));
    save(note);
  }

  return (
    <form {...form.formProps}>
      <Input form={form} name="title" />
      <Input form={form} name="priority" />
      <p role="status">{words[status]}</p>
    </form>
  );
}
