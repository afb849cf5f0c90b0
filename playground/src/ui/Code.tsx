import { memo } from "react";
import { highlight, type Syntax } from "./highlight";

/** Colouring more than this would hold up typing. */
const MAX_COLOURED_LENGTH = 40_000;

/** Source text to read. It takes the focus, so that the keyboard can scroll it. */
export const Code = memo(function Code({ label, source, syntax }: { label: string; source: string; syntax: Syntax }) {
  return (
    <pre className="code" role="group" aria-label={label} tabIndex={0}>
      {source.length > MAX_COLOURED_LENGTH
        ? source
        : highlight(source, syntax).map(({ text, className }, index) => (
            <span key={index} className={className}>
              {text}
            </span>
          ))}
    </pre>
  );
});
