import { useEffect, useState } from "react";
import { currentRoute, linkTo, onNavigate } from "../shell/route";
import { recall, remember } from "../shell/storage";
import { STARTER } from "./starter";

/** The address of this page with `text` in its editor. */
export const shareLink = (text: string): string => new URL(linkTo("schema", { definition: text }), location.href).href;

/** The editor's text. A link brings one; otherwise it is what this tab had last. */
export function useSharedText(): [text: string, setText: (text: string) => void] {
  const [text, setText] = useState(() => currentRoute().params.get("definition") ?? recall("definition") ?? STARTER);

  useEffect(() => onNavigate(() => setText((before) => currentRoute().params.get("definition") ?? before)), []);

  useEffect(() => {
    remember("definition", text);
    // A reload must not bring a link's text back over the edits made since.
    const linked = currentRoute().params.get("definition");
    if (linked !== null && linked !== text) history.replaceState(null, "", linkTo("schema"));
  }, [text]);

  return [text, setText];
}
