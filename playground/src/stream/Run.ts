import { Interface, Live, type Issue, type LiveStream } from "reliant-type";
import { csvRejects } from "reliant-type/csv";
import { formatCount, formatValue, messageOf } from "../ui/format";
import { inferDefinition } from "./infer";
import { generateOrders } from "./orders";
import { inPageWords } from "./pageWords";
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
  private isTable = false;
  /** Rejected rows move from here into the blob with each report, since a browser can keep a blob on disk. */
  private readonly rejectedText: string[] = [];
  private rejectedRows = new Blob();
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
      this.finish({ status: "failed", failure: inPageWords(messageOf(error)) });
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
    const schema = Interface(inferred ?? job.definition);
    const stream = Live.stream(schema);
    this.isTable = await isCsv(source.file);
    if (this.isTable)
      stream.on(
        "invalid",
        csvRejects((text) => this.rejectedText.push(text)),
      );
    this.listen(stream);
    return (this.records = await readFile(source, schema));
  }

  private listen(stream: LiveStream): void {
    this.stream = stream;
    if (this.isPaused) stream.pause();
    stream.on("valid", (data) => this.firstValid.length < MAX_FIRST_VALID && this.firstValid.push(data));
    stream.on("invalid", (record, _errors, { index, line, issues }) => {
      const room = MAX_REJECTIONS - this.rejections.length;
      if (room <= 0) return;
      const place = `${!line ? "No." : this.isTable ? "Row" : "Line"} ${formatCount(line ?? index + 1)}`;
      for (const issue of issues.slice(0, room)) this.rejections.push(rejectionOf(record, issue, place));
    });
  }

  private async pump({ batches }: Records): Promise<void> {
    const { stream } = this;
    const drained = () => new Promise<void>((resolve) => stream.once("drain", resolve));
    let sliceEnd = 0;
    try {
      for await (const batch of batches) {
        if (this.outcome) return;
        for (const record of batch) stream.validate(record);
        if (stream.queueLength >= QUEUE_LIMIT) await drained();
        if (performance.now() < sliceEnd) continue;
        // Commands and the timer get their turn only between tasks.
        await new Promise((resolve) => setTimeout(resolve));
        sliceEnd = performance.now() + WORK_SLICE_MS;
      }
    } finally {
      // What was read before a fault in the file is still checked, after a pause too.
      if (stream.queueLength) await drained();
    }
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
    if (this.rejectedText.length)
      this.rejectedRows = new Blob([this.rejectedRows, this.rejectedText.splice(0).join("")], { type: "text/csv" });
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
        rejectedRows: this.outcome && this.rejectedRows.size ? this.rejectedRows : undefined,
      },
    });
  }
}

function rejectionOf(record: unknown, issue: Issue, place: string): Rejection {
  const received = issue.path.length ? issue.received : record;
  return {
    place,
    field: issue.path.join("."),
    message: inPageWords(issue.message),
    value:
      received === undefined
        ? ""
        : formatValue(received)
            .replace(/\s*\n\s*/g, " ")
            .slice(0, 80),
  };
}
