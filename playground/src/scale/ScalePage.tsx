import { useCallback, useState } from "react";
import { formatCount } from "../ui/format";
import { Intro } from "../ui/Intro";
import { Segmented } from "../ui/Segmented";
import type { Keystroke } from "./keystrokes";
import { MAX_KEYSTROKES, Meter } from "./Meter";
import { Roster } from "./Roster";
import "./scale.css";

const sizes = [10, 100, 1000];

export default function ScalePage() {
  const [size, setSize] = useState(1000);
  const [keystrokes, setKeystrokes] = useState<readonly Keystroke[]>([]);
  const record = useCallback((one: Keystroke) => setKeystrokes((all) => [...all, one].slice(-MAX_KEYSTROKES)), []);

  function resize(to: number) {
    setSize(to);
    setKeystrokes([]);
  }

  const textOf = (count: number) => `${formatCount(count)} fields`;

  return (
    <>
      <Intro
        title="A thousand fields, one check."
        aside={<Segmented label="Size" look="large" options={sizes} value={size} textOf={textOf} onChange={resize} />}
      >
        Each keystroke is timed from its input event until React has updated the DOM, before layout and paint.{" "}
        {import.meta.env.DEV && "This is React’s development build, which is slower than the one you would ship."}
      </Intro>
      <Meter size={size} keystrokes={keystrokes} />
      <div className="panel">
        <Roster key={size} size={size} onKeystroke={record} />
      </div>
    </>
  );
}
