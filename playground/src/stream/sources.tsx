import { useEffect, useEffectEvent, useId, useState } from "react";
import { formatCount } from "../ui/format";
import type { FileSource, GeneratedSource } from "./protocol";

type Options = readonly (readonly [value: string, text: string])[];

const counts: Options = [1e5, 1e6, 1e7].map((count) => [`${count}`, formatCount(count)]);

const rates: Options = [
  ["20000", "20,000"],
  ["100000", "100,000"],
  ["Infinity", "Full speed"],
];

const encodings: Options = [
  ["utf-8", "UTF-8 or UTF-16"],
  ["windows-1252", "Western (1252)"],
  ["windows-1250", "Central European (1250)"],
  ["windows-1251", "Cyrillic (1251)"],
  ["shift_jis", "Japanese (Shift JIS)"],
  ["euc-kr", "Korean (EUC-KR)"],
  ["gb18030", "Chinese (GB 18030)"],
];

/** The languages whose words for yes and no the reader knows, besides English. */
const languages = "cs da nl fi fr-FR de-DE hu it nb pl pt ru es sv tr uk".split(" ");
const languageNames = new Intl.DisplayNames("en", { type: "language" });

const locales: Options = [
  ["", "Not stated"],
  ["en-US", "English, month first"],
  ["en-GB", "English, day first"],
  ...languages.map((tag) => [tag, `${languageNames.of(tag.slice(0, 2))}: ${(12345.6).toLocaleString(tag)}`] as const),
];

const shortRowRules: Options = [
  ["", "Invalid"],
  ["read", "The rest is blank"],
];

const percents: Options = [
  ["", "Not stated"],
  ["fraction", "15% is 0.15"],
  ["number", "15% is 15"],
];

function Select(props: { label: string; options: Options; value: string; onChange: (value: string) => void }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{props.label}</label>
      <select id={id} value={props.value} onChange={(event) => props.onChange(event.target.value)}>
        {props.options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function GeneratorControls({ onStart }: { onStart: (source: GeneratedSource) => void }) {
  const [count, setCount] = useState("1000000");
  const [rate, setRate] = useState("100000");
  return (
    <div className="source-controls">
      <Select label="Orders" options={counts} value={count} onChange={setCount} />
      <Select label="Orders a second" options={rates} value={rate} onChange={setRate} />
      <button className="primary wide" onClick={() => onStart({ count: +count, perSecond: +rate })}>
        Generate and validate
      </button>
    </div>
  );
}

/** Takes a file that is dropped anywhere on the page, which the browser would otherwise open in its place. */
function useDroppedFile(onFile: (file: File) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  const take = useEffectEvent(onFile);
  useEffect(() => {
    const listening = new AbortController();
    function follow(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsOver(event.type === "dragover");
      if (event.type !== "drop") return;
      // The editor would insert the whole file as text.
      event.stopPropagation();
      const [file] = event.dataTransfer.files;
      if (file) take(file);
    }
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, follow, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isOver;
}

/** What the controls hold. An option that is not stated is "". */
interface Choice {
  readonly file?: File;
  readonly encoding: string;
  readonly locale: string;
  readonly percent: string;
  readonly shortRows: string;
}

const optionsOf = ({ encoding, locale, percent, shortRows }: Choice): FileSource["options"] => ({
  encoding,
  locale: locale || undefined,
  percent: percent === "fraction" || percent === "number" ? percent : undefined,
  shortRows: !!shortRows,
});

export function FileControls({ onStart }: { onStart: (source: FileSource, infer?: "always") => void }) {
  const [choice, setChoice] = useState<Choice>({ encoding: "utf-8", locale: "", percent: "", shortRows: "" });
  const { file, encoding, locale, percent, shortRows } = choice;

  function choose(change: Partial<Choice>, infer?: "always") {
    const next = { ...choice, ...change };
    setChoice(next);
    if (next.file) onStart({ file: next.file, options: optionsOf(next) }, infer);
  }

  // A code page reads any bytes without complaint, so that of the last file would garble this one unnoticed.
  const chooseFile = (next: File) => choose({ file: next, encoding: "utf-8" });
  const isOver = useDroppedFile(chooseFile);

  return (
    <div className="source-controls">
      <label className={isOver ? "drop wide over" : "drop wide"}>
        <input
          type="file"
          onChange={({ target }) => {
            if (target.files?.[0]) chooseFile(target.files[0]);
            // The same file may be picked again, after an edit.
            target.value = "";
          }}
        />
        <strong>{file?.name ?? "Drop or choose an NDJSON or CSV file"}</strong>
        <span>{file ? "Drop or choose another file" : "It is read here, and never uploaded"}</span>
      </label>
      {file && (
        <>
          <Select
            label="CSV encoding"
            options={encodings}
            value={encoding}
            onChange={(to) => choose({ encoding: to })}
          />
          <Select label="CSV locale" options={locales} value={locale} onChange={(to) => choose({ locale: to })} />
          <Select label="CSV percent" options={percents} value={percent} onChange={(to) => choose({ percent: to })} />
          <Select
            label="CSV short rows"
            options={shortRowRules}
            value={shortRows}
            onChange={(to) => choose({ shortRows: to })}
          />
          <button className="starts-row" onClick={() => choose({})}>
            Validate again
          </button>
          <button onClick={() => choose({}, "always")}>Infer a definition</button>
        </>
      )}
    </div>
  );
}
