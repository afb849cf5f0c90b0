import { untrack } from "svelte";
import { createAttachmentKey, type Attachment } from "svelte/attachments";

// A key for each purpose, so that the props of two may be spread on one element.
export const FIELD = /* @__PURE__ */ createAttachmentKey();
export const FORM = /* @__PURE__ */ createAttachmentKey();

/** An attachment that follows nothing that it reads. Svelte runs it again only when it is given another. */
export const attachment =
  (attach: (element: Element) => (() => void) | void): Attachment =>
  (element) =>
    untrack(() => attach(element));

export const isOnServer = (): boolean => typeof document === "undefined";
