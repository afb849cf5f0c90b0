import { useState } from "react";
import { useAutosave, useDraft, useReliantForm } from "reliant-type/react";
import { useInspector } from "../../forms/inspection";
import { tabStorage } from "../../shell/storage";
import { Input } from "../Input";
import { Note } from "./schema";
import { fetchNote, putNote, renameAsColleague } from "./server";

const words = {
  idle: "Nothing to save",
  pending: "Not saved yet",
  invalid: "Cannot be saved like this",
  saving: "Saving…",
  saved: "Saved",
  failed: "Could not be saved",
};

export function NoteForm({ save }: { save: (note: Note) => void }) {
  const [initialValues] = useState(fetchNote);
  const [news, setNews] = useState("");
  const form = useReliantForm(Note, { initialValues, mode: "onChange" });
  const { status } = useAutosave(form, send, { debounce: 500 });
  useDraft(form, { key: "note-draft", storage: tabStorage });
  useInspector(form.store); // Only for this page's "Live state".

  function refetch() {
    form.setInitialValues(fetchNote());
    setNews("");
  }

  async function send(note: Note): Promise<void> {
    if (await putNote(note)) return save(note);
    refetch();
    throw new Error("A colleague has saved the note");
  }

  return (
    <form {...form.formProps}>
      <Input form={form} name="title" />
      <Input form={form} name="priority" />
      {form.conflicts.map((name) => (
        <div key={name} role="alert" className="wide">
          <p>A colleague has entered “{String(form.field(name).conflict?.theirs)}”.</p>
          <div className="actions">
            <button type="button" onClick={() => form.resolveConflict(name, "mine")}>
              Keep mine
            </button>
            <button type="button" onClick={() => form.resolveConflict(name, "theirs")}>
              Take theirs
            </button>
          </div>
        </div>
      ))}
      <p role="status">{words[status]}</p>
      <div className="actions">
        <button
          type="button"
          onClick={() => setNews(`The server now has “${renameAsColleague()}”.`)}
        >
          Let a colleague rename it
        </button>
        <button type="button" onClick={refetch}>
          Fetch again
        </button>
      </div>
      <p aria-live="polite">{news}</p>
    </form>
  );
}
