import { requireFlow } from "./channel";
import { through } from "./through";
import type { LiveStream } from "./types";

/**
 * A web transform that takes records and gives the valid ones, with backpressure.
 * @example await records.pipeThrough(toWebStream(orders)).pipeTo(database);
 */
export function toWebStream<Data>(stream: Pick<LiveStream<Data>, "validate">): TransformStream<unknown, Data> {
  const flow = requireFlow(stream, "toWebStream");
  // Browsers do not tell a TransformStream's transformer when it is cancelled, so the readable side is our own.
  const inlet = new TransformStream<unknown, unknown>();
  const input = inlet.readable.getReader();
  // Without a `return` of its own, so that it is cancelled here, where the reason is known.
  const next = (): Promise<IteratorResult<unknown>> => input.read() as Promise<IteratorResult<unknown>>;
  const valid = through(flow, { [Symbol.asyncIterator]: () => ({ next }) });
  const closeInput = (reason: unknown): Promise<void> => input.cancel(reason).catch(() => {});
  let cancelled = false;

  const readable = new ReadableStream<Data>({
    async pull(controller) {
      try {
        const step = await valid.next();
        if (cancelled) return;
        if (step.done) controller.close();
        else controller.enqueue(step.value as Data);
      } catch (error) {
        await closeInput(error);
        throw error;
      }
    },
    cancel(reason) {
      cancelled = true;
      void valid.return();
      return closeInput(reason);
    },
  });
  return { writable: inlet.writable, readable };
}
