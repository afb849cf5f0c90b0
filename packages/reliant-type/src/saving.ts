export { autosave, keepDraft, parseChanges, parseChangesAsync, undoHistory } from "@reliant/live";
export type {
  Autosave,
  AutosaveOptions,
  AutosaveState,
  Draft,
  DraftOptions,
  DraftState,
  DraftStorage,
  UndoHistory,
  UndoOptions,
  UndoState,
} from "@reliant/live";
