import { Interface, Live, type Issue, type LiveStream } from "reliant-type";
import { countOf, formatCount, formatValue, messageOf } from "../ui/format";
import { ROW, type CsvRow } from "./csv";
import { columnsOf, inferDefinition } from "./infer";
import { generateOrders } from "./orders";
import type { Job, Rejection, Reply, Report } from "./protocol";
import { isCsv, readFile, type Records } from "./records";

/** Reading waits once this many records do, so memory stays flat however long a pause lasts. */
const QUEUE_LIMIT = 50_000;
const REPORT_INTERVAL_MS = 100;
const WORK_SLICE_MS = 40;
const MAX_REJECTIONS = 50;
const MAX_FIRST_VALID = 3;

/** One job, from its first record to its last report. */
export class Run {
  private stream: LiveStream = Live.stream(Interface({}));
  private records: Records | undefined;
  private outcome: Pick<Report, "status" | "failure"> | undefined;
  private isPaused = false;
  private readonly began = performance.now();
  private readonly rejections: Rejection[] = [];
  private readonly firstValid: unknown[] = [];
  private readonly timer = setInterval(() => this.report(), REPORT_INTERVAL_MS);

  constructor(private readonly reply: (reply: Reply) => void) {}

  async start(job: Job): Promise<void> {
    try {
      await this.pump(await this.open(job));
      if (!this.stream.getStats().totalValidated) throw new Error("The file has no records.");
      this.finish({ status: "done" });
    } catch (error) {
      this.finish({ status: "failed", failure: messageOf(error) });
    }
  }

  pause(): void {
    this.isPaused = true;
    this.stream.pause();
  }

  resume(): void {
    this.isPaused = false;
    this.stream.resume();
  }

  stop(): void {
    this.finish({ status: "stopped" });
  }

  private async open(job: Job): Promise<Records> {
    const { source } = job;
    if (!("file" in source)) {
      this.listen(Live.stream(Interface(job.definition)));
      return (this.records = generateOrders(source));
    }
    const inferred = await inferDefinition(job, source);
    if (inferred) this.reply({ inferred });
    const definition = inferred ?? job.definition;
    // Every cell of a CSV file is text, which only a loose schema converts.
    const options = (await isCsv(source.file)) ? { loose: true, locale: source.locale || undefined } : {};
    this.listen(Live.stream(Interface(definition, options)));
    return (this.records = await readFile(source, columnsOf(definition)));
  }

  private listen(stream: LiveStream): void {
    this.stream = stream;
    if (this.isPaused) stream.pause();
    stream.on("valid", (data) => this.firstValid.length < MAX_FIRST_VALID && this.firstValid.push(data));
    stream.on("invalid", (record, _errors, { index, line, issues }) => {
      const room = MAX_REJECTIONS - this.rejections.length;
      for (const issue of issues.slice(0, room)) this.rejections.push(rejectionOf(record, issue, index, line));
    });
  }

  private async pump({ batches }: Records): Promise<void> {
    const { stream } = this;
    const drained = () => new Promise<void>((resolve) => stream.once("drain", resolve));
    let sliceEnd = 0;
    for await (const batch of batches) {
      if (this.outcome) return;
      for (const record of batch) stream.validate(record);
      if (stream.queueLength >= QUEUE_LIMIT) await drained();
      if (performance.now() < sliceEnd) continue;
      // Commands and the timer get their turn only between tasks.
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + WORK_SLICE_MS;
    }
    if (stream.queueLength) await drained();
  }

  private finish(outcome: Pick<Report, "status" | "failure">): void {
    if (this.outcome) return;
    this.outcome = outcome;
    clearInterval(this.timer);
    this.report();
  }

  private report(): void {
    const { stream, rejections, firstValid } = this;
    const { queueLength } = stream;
    const stats = stream.getStats();
    const shareChecked = stats.totalValidated / (stats.totalValidated + queueLength || 1);
    this.reply({
      report: {
        status: this.isPaused ? "paused" : "running",
        ...this.outcome,
        progress: (this.records?.shareRead() ?? 0) * shareChecked,
        milliseconds: performance.now() - this.began,
        queueLength,
        stats,
        rejections,
        firstValid,
      },
    });
  }
}

function rejectionOf(record: unknown, issue: Issue, index: number, line: number | undefined): Rejection {
  const row = (record as Partial<CsvRow> | null)?.[ROW];
  const place = row ? `Row ${formatCount(row)}` : line ? `Line ${formatCount(line)}` : `No. ${formatCount(index + 1)}`;
  const isRagged = row && Array.isArray(record);
  const received = issue.path.length ? issue.received : record;
  return {
    place,
    field: issue.path.join("."),
    message: isRagged ? `The row has ${countOf(record.length, "cell")}, unlike the header` : issue.message,
    value:
      received === undefined
        ? ""
        : formatValue(received)
            .replace(/\s*\n\s*/g, " ")
            .slice(0, 80),
  };
}
