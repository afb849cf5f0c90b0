import { useLayoutEffect, useState, useSyncExternalStore } from "react";
import { recall, remember } from "./storage";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function onSystemChange(listener: () => void): () => void {
  prefersDark.addEventListener("change", listener);
  return () => prefersDark.removeEventListener("change", listener);
}

/** The theme is the system's until the visitor picks one. */
export function ThemeButton() {
  const system = useSyncExternalStore(onSystemChange, () => (prefersDark.matches ? "dark" : "light"));
  const [picked, setPicked] = useState(() => recall("theme"));
  const other = (picked ?? system) === "dark" ? "light" : "dark";

  useLayoutEffect(() => {
    if (picked) document.documentElement.dataset.theme = picked;
  }, [picked]);

  function toggle() {
    setPicked(other);
    remember("theme", other);
  }

  return (
    <button className="icon-button" aria-label={`Use the ${other} theme`} onClick={toggle}>
      <svg viewBox="0 0 20 20" width={18} height={18} aria-hidden>
        <circle cx={10} cy={10} r={7.5} fill="none" stroke="currentColor" strokeWidth={1.5} />
        <path d="M10 2.5a7.5 7.5 0 0 1 0 15z" fill="currentColor" />
      </svg>
    </button>
  );
}
