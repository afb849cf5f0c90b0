import { isThenable } from "@reliant/core/values";
import { Channel } from "./channel";
import type { Flow } from "./flow";
import { readerOf, type Reader } from "./sources";
import type { Source } from "./types";

/** Reads a source into a channel, one record at a time, without making anybody wait for a slow source. */
class Feeder {
  state: "ready" | "reading" | "done" = "ready";
  failure: { readonly error: unknown } | undefined = undefined;

  constructor(
    private readonly reader: Reader<unknown>,
    private readonly channel: Channel,
    private readonly onChange: () => void,
  ) {}

  read(): void {
    this.state = "reading";
    try {
      const step = this.reader.next();
      if (isThenable(step)) step.then(this.take, this.fail);
      else this.take(step);
    } catch (error) {
      this.fail(error);
    }
  }

  private readonly take = (step: IteratorResult<unknown>): void => {
    this.state = step.done ? "done" : "ready";
    if (!step.done) this.channel.write(step.value);
    this.onChange();
  };

  private readonly fail = (error: unknown): void => {
    this.state = "done";
    this.failure = { error };
    this.onChange();
  };
}

/** Closes a source that was left early. As in `for await`, an error in closing does not hide an earlier one. */
async function closeSource(reader: Reader<unknown>, state: Feeder["state"], failed: boolean): Promise<void> {
  if (state === "done") return;
  const closing = (async () => reader.return?.())();
  const quietly = closing.catch(() => {});
  // An iterator closes only after the read in progress, which a silent source may never answer.
  if (state === "ready") await (failed ? quietly : closing);
}

/** Yields the valid records of `source`. */
export async function* through(flow: Flow, source: Source<unknown>): AsyncGenerator<unknown, void, undefined> {
  const reader = typeof source === "string" ? undefined : readerOf(source);
  if (!reader) throw new TypeError("through takes an iterable of records; for text or bytes, use jsonLines or csvRows");
  let resume: (() => void) | undefined;
  const onChange = (): void => {
    resume?.();
    // Resolving a promise again does nothing, but takes Node longer than checking a record.
    resume = undefined;
  };
  let channel: Channel | undefined;
  let feeder: Feeder | undefined;
  try {
    channel = new Channel(flow, onChange);
    feeder = new Feeder(reader, channel, onChange);
    for (;;) {
      if (channel.valid.length > 0) yield channel.valid.shift();
      else if (channel.failure) throw channel.failure.error;
      else if (feeder.state === "done" && channel.pending === 0) break;
      else if (feeder.state === "ready" && channel.wantsMore()) feeder.read();
      else await new Promise<void>((resolve) => (resume = resolve));
    }
    if (feeder.failure) throw feeder.failure.error;
  } finally {
    channel?.close();
    await closeSource(reader, feeder?.state ?? "ready", !channel || !!channel.failure);
  }
}
