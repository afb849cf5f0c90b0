import { countOf, formatCount, formatPercent } from "../ui/format";
import { Panel } from "../ui/Panel";
import { Stat } from "../ui/Stat";
import { Chart } from "./Chart";
import type { Report } from "./protocol";
import type { useRun } from "./useRun";

const MAX_FIELDS = 6;

function summaryOf(report: Report | undefined): string {
  if (!report || report.status === "running") return "Validating…";
  if (report.status === "paused") return "Paused. Records wait in the queue, and none is lost.";
  const checked = countOf(report.stats.totalValidated, "record");
  return report.status === "done"
    ? `Checked ${checked} in ${(report.milliseconds / 1000).toFixed(1)} s.`
    : `Stopped after ${checked}.`;
}

export function Dashboard({ job, report, points, crash, send }: ReturnType<typeof useRun>) {
  const failure = crash ?? report?.failure;
  const isPaused = report?.status === "paused";
  const isLive = !!job && !crash && (!report || isPaused || report.status === "running");
  const figure = (value: number | undefined, format = formatCount) => (value === undefined ? "–" : format(value));

  const tools = (
    <>
      <button className="small" disabled={!isLive} onClick={() => send(isPaused ? "resume" : "pause")}>
        {isPaused ? "Resume" : "Pause"}
      </button>
      <button className="small" disabled={!isLive} onClick={() => send("stop")}>
        Stop
      </button>
    </>
  );

  return (
    <Panel title="Progress" tools={tools} className="dashboard">
      <div className="body">
        <p role="status" className={failure ? "notice bad" : undefined}>
          {failure ?? (job ? summaryOf(report) : "Generate some orders, or drop in a file.")}
        </p>
        <progress aria-label="Share checked" value={report?.progress ?? 0} />
        <dl className="stats">
          <Stat label="Valid" value={figure(report?.stats.validCount)} />
          <Stat label="Invalid" value={figure(report?.stats.invalidCount)} />
          <Stat label="Error rate" value={figure(report?.stats.errorRate, formatPercent)} />
          <Stat label="In the queue" value={figure(report?.queueLength)} />
        </dl>
        <div className="charts">
          <Chart title="Records a second" tone="good" format={formatCount} values={points.map((at) => at.perSecond)} />
          <Chart title="Errors over time" tone="bad" format={formatPercent} values={points.map((at) => at.errorRate)} />
        </div>
        <WorstFields errorsByField={report?.stats.errorsByField ?? {}} />
      </div>
    </Panel>
  );
}

function WorstFields({ errorsByField }: { errorsByField: Record<string, number> }) {
  const worst = Object.entries(errorsByField)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_FIELDS);
  return (
    <div>
      <h3>Fields that fail most</h3>
      {!worst.length && <p className="muted">None so far.</p>}
      <ol className="ranking">
        {worst.map(([field, count]) => (
          <li key={field}>
            <code>{field || "(whole record)"}</code>
            <span className="share" style={{ width: `${(count / worst[0]![1]) * 100}%` }} />
            <span>{formatCount(count)}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}
