import { useEffect, useState } from "react";

/** Copies the text that `getText` gives when the button is pressed, and says whether that worked. */
export function CopyButton({ label = "Copy", getText }: { label?: string; getText: () => string }) {
  const [outcome, setOutcome] = useState<string>();

  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(setOutcome, 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(getText());
      setOutcome("Copied");
    } catch {
      setOutcome("The browser refused");
    }
  }

  return (
    <button type="button" className="small" aria-live="polite" onClick={copy}>
      {outcome ?? label}
    </button>
  );
}
