import { useEffect, useState } from "react";
import { currentRoute, linkTo, onNavigate } from "../shell/route";
import { recall, remember } from "../shell/storage";

/** The example that shows. The address names it; otherwise it is the one that this tab showed last. */
export function useExample<Name extends string>(names: readonly Name[]): [shown: Name, show: (name: Name) => void] {
  const [asked, setAsked] = useState(() => currentRoute().params.get("example") ?? recall("example"));
  const shown = names.find((name) => name.toLowerCase() === asked?.toLowerCase()) ?? names[0]!;

  useEffect(() => onNavigate(() => setAsked((before) => currentRoute().params.get("example") ?? before)), []);
  useEffect(() => remember("example", shown), [shown]);

  function show(name: Name) {
    setAsked(name);
    // The arrow keys go through the examples, and Back should not have to.
    history.replaceState(null, "", linkTo("forms", { example: name.toLowerCase() }));
  }

  return [shown, show];
}
