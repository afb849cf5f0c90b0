import { useState } from "react";
import { Code } from "./Code";
import { CopyButton } from "./CopyButton";
import type { Syntax } from "./highlight";
import { Segmented } from "./Segmented";

export interface SourceFile {
  readonly name: string;
  readonly source: string;
  readonly syntax: Syntax;
}

/** Several texts, one shown at a time. The position is kept when the files change, as between frameworks. */
export function SourcePanel({ label, files }: { label: string; files: readonly SourceFile[] }) {
  const [position, setPosition] = useState(0);
  const file = files[position] ?? files[0]!;
  return (
    <section className="panel source" aria-label={label}>
      <div className="bar">
        <Segmented
          label={label}
          look="tabs"
          options={files}
          value={file}
          textOf={({ name }) => name}
          onChange={(picked) => setPosition(files.indexOf(picked))}
        />
        <CopyButton getText={() => file.source} />
      </div>
      <Code key={file.name} label={file.name} source={file.source} syntax={file.syntax} />
    </section>
  );
}
