// This stands in for a server. As one with ETags would, it refuses a save from a page
// that has not seen the latest note.
import { recall, remember } from "../../shell/storage";
import { Note } from "./schema";

const first: Note = { title: "Groceries", priority: "Low" };
let stored = recallNote();
let seen = stored;

function recallNote(): Note {
  try {
    return Note.parse(JSON.parse(recall("note") ?? ""));
  } catch {
    return first;
  }
}

function store(note: Note) {
  stored = note;
  remember("note", JSON.stringify(note));
}

export const fetchNote = () => (seen = stored);

/** Says whether the note was stored. */
export async function putNote(note: Note): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (seen !== stored) return false;
  store(note);
  seen = note;
  return true;
}

export function renameAsColleague(): string {
  const title = stored.title === "Party food" ? "Picnic" : "Party food";
  store({ ...stored, title });
  return title;
}
