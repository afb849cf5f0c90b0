import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { Definition } from "../editor/readDefinition";
import type { Command, Job, Reply, Report } from "./protocol";

/** What happened between two reports. */
export interface Point {
  readonly perSecond: number;
  readonly errorRate: number;
}

export interface RunState {
  readonly job: Job | undefined;
  readonly report?: Report;
  readonly points: readonly Point[];
  /** Why the worker could not run at all. */
  readonly crash?: string;
}

export const MAX_POINTS = 150;

function pointBetween(before: Report | undefined, after: Report): Point {
  const checked = after.stats.totalValidated - (before?.stats.totalValidated ?? 0);
  const invalid = after.stats.invalidCount - (before?.stats.invalidCount ?? 0);
  const milliseconds = after.milliseconds - (before?.milliseconds ?? 0);
  return { perSecond: (checked / (milliseconds || 1)) * 1000, errorRate: invalid / (checked || 1) };
}

/** Runs each new job in a worker of its own, so that the page stays free whatever the file holds. */
export function useRun(job: Job | undefined, onInfer: (definition: Definition) => void) {
  const [state, setState] = useState<RunState>({ job, points: [] });
  if (state.job !== job) setState({ job, points: [] });
  const worker = useRef<Worker>(null);
  const inferred = useEffectEvent(onInfer);

  useEffect(() => {
    if (!job) return;
    const own = (worker.current = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
    own.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("inferred" in data) return inferred(data.inferred);
      const { report } = data;
      setState((before) => {
        // A pause is one dip in the chart, however long it lasts.
        const isIdle = report.status === "paused" && before.points.at(-1)?.perSecond === 0;
        // The last report may cover a record or two, whose rates would be noise.
        const isLast = report.status !== "running" && report.status !== "paused";
        const points = isIdle || isLast ? before.points : [...before.points, pointBetween(before.report, report)];
        return { job, report, points: points.slice(-MAX_POINTS) };
      });
    };
    own.onerror = ({ message }) => setState({ job, points: [], crash: message || "The worker could not be loaded." });
    own.postMessage(job satisfies Command);
    return () => {
      own.onmessage = null;
      own.terminate();
    };
  }, [job]);

  return { ...state, send: (command: Exclude<Command, Job>) => worker.current?.postMessage(command) };
}
