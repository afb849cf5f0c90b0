import { formatCount } from "../ui/format";
import { Stat } from "../ui/Stat";
import type { Keystroke } from "./keystrokes";

export const MAX_KEYSTROKES = 40;

/** The chart reaches at least this high, so that noise does not look like a spike. */
const MIN_CHART_MS = 2;

const formatTime = (milliseconds: number): string => `${milliseconds.toFixed(2)} ms`;

function medianOf(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export function Meter({ size, keystrokes }: { size: number; keystrokes: readonly Keystroke[] }) {
  const last = keystrokes.at(-1);
  const times = keystrokes.map(({ milliseconds }) => milliseconds);
  const top = Math.max(MIN_CHART_MS, ...times);
  return (
    <section className="panel meter" aria-label="Measurements">
      <dl className="stats">
        <Stat label="Last keystroke" value={last ? formatTime(last.milliseconds) : "–"} />
        <Stat label={last ? `Median of ${times.length}` : "Median"} value={last ? formatTime(medianOf(times)) : "–"} />
        <Stat label="Fields checked" value={last ? `${last.checked} of ${formatCount(size)}` : "–"} />
        <Stat label="Components rendered" value={last ? formatCount(last.rendered) : "–"} />
      </dl>
      {last ? (
        <div className="bars" role="img" aria-label={`The slowest keystroke took ${formatTime(Math.max(...times))}`}>
          {times.map((time, index) => (
            <span key={index} title={formatTime(time)} style={{ height: `${(time / top) * 100}%` }} />
          ))}
        </div>
      ) : (
        <p className="bars muted">Type in any field below.</p>
      )}
    </section>
  );
}
