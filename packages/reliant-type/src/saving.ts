export { autosave, keepDraft } from "@reliant/live";
export type {
  Autosave,
  AutosaveOptions,
  AutosaveState,
  Draft,
  DraftOptions,
  DraftState,
  DraftStorage,
} from "@reliant/live";
