import type { Owner } from "./entry";
import { flowOf, type Flow } from "./flow";
import { Queue } from "./queue";
import type { StreamResult } from "./types";

/** The flow of `stream`, for the function called `user`. */
export function requireFlow(stream: unknown, user: string): Flow {
  const flow = flowOf(stream);
  if (!flow) throw new TypeError(`${user} takes a stream from Live.stream`);
  return flow;
}

/** One source's way through a stream: it puts records in, and collects the valid ones among those same records. */
export class Channel implements Owner {
  readonly valid = new Queue<unknown>();
  /** How many of its records have no result yet. */
  pending = 0;
  /** Why it cannot go on. As in Node's `pipeline`, the first error stands for those that follow. */
  failure: { readonly error: unknown } | undefined = undefined;
  private closed = false;
  private readonly unwatch: () => void;

  /** `onChange` is called when there may be a result, room or a failure. */
  constructor(
    private readonly flow: Flow,
    onChange: () => void,
  ) {
    if (!flow.open) throw flow.closedError();
    this.unwatch = flow.watch(() => {
      if (flow.destroyed) this.failure ??= { error: flow.closedError() };
      onChange();
    });
  }

  /** Whether to write the next record. Once the stream has ended, that is how to find out if one is left over. */
  wantsMore(): boolean {
    return this.flow.open ? this.flow.hasRoom() : this.pending === 0;
  }

  write(record: unknown): void {
    // A read that was under way when the reader left still brings a record, which is checked if it can be.
    if (this.closed && !this.flow.open) return;
    this.pending++;
    try {
      this.flow.submit(record, true, this);
    } catch (error) {
      this.fail(error);
    }
  }

  resolve(result: StreamResult): void {
    this.pending--;
    if (result.isValid && !this.failure) this.valid.push(result.data);
  }

  reject(error: unknown): void {
    this.pending--;
    this.fail(error);
  }

  /** `error` is what its reader was stopped by, if anything. */
  close(error?: unknown): void {
    if (error) this.failure ??= { error };
    this.closed = true;
    this.unwatch();
  }

  private fail(error: unknown): void {
    // The reader left with records still under way, so an unhandled rejection is the only way left to tell anybody.
    if (this.closed && !this.failure && !this.flow.destroyed) void Promise.reject(error);
    this.failure ??= { error };
  }
}
