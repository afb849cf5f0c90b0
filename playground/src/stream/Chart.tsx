import { MAX_POINTS } from "./useRun";

interface ChartProps {
  title: string;
  values: readonly number[];
  format: (value: number) => string;
  tone: "good" | "bad";
}

/** A short run fills at least this many steps of the chart's width, rather than a corner of it. */
const MIN_STEPS = 20;

/** An area chart from zero, with the newest value on the right. */
export function Chart({ title, values, format, tone }: ChartProps) {
  const peak = Math.max(0, ...values);
  const steps = Math.min(MAX_POINTS, Math.max(MIN_STEPS, values.length)) - 1;
  const line = values.map((value, index) => `${index},${100 - (value / (peak || 1)) * 92}`).join(" ");
  return (
    <figure className={`chart ${tone}`}>
      <figcaption>
        {title} {values.length > 0 && <span>peak {format(peak)}</span>}
      </figcaption>
      <svg viewBox={`0 0 ${steps} 100`} preserveAspectRatio="none" aria-hidden>
        {values.length > 1 && <polygon points={`0,100 ${line} ${values.length - 1},100`} />}
        <polyline points={line} />
      </svg>
    </figure>
  );
}
