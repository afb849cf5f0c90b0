import { Transform } from "node:stream";
import { Channel, requireFlow, type LiveStream } from "@reliant/live";

/**
 * A Node transform in object mode that takes records and gives the valid ones, with backpressure.
 * @example await pipeline(createReadStream(file), jsonLines, toNodeStream(orders), database);
 */
export function toNodeStream(stream: Pick<LiveStream, "validate">): Transform {
  const channel = new Channel(requireFlow(stream, "toNodeStream"), advance);
  // A Transform's own backpressure misses what is pushed between two writes, as the results of async rules are.
  let wanted = true;
  let flushing = false;
  let proceed: (() => void) | undefined;

  function advance(): void {
    while (channel.valid.length > 0) {
      const data = channel.valid.shift();
      if (data === null) transform.destroy(new TypeError("A valid record is null, which a Node stream cannot carry"));
      else wanted = transform.push(data);
    }
    if (channel.failure) {
      // Node takes a falsy error for none at all.
      transform.destroy((channel.failure.error as Error) || new Error(`A stream threw ${channel.failure.error}`));
    } else if (proceed && (flushing ? channel.pending === 0 : wanted && channel.wantsMore())) {
      const callback = proceed;
      proceed = undefined;
      if (flushing) channel.close();
      callback();
    }
  }

  const transform: Transform = new Transform({
    objectMode: true,
    transform(record, _encoding, callback) {
      channel.write(record);
      proceed = callback;
      advance();
    },
    flush(callback) {
      flushing = true;
      proceed = callback;
      advance();
    },
    read(size) {
      wanted = true;
      advance();
      Transform.prototype._read.call(this, size);
    },
    destroy(error, callback) {
      channel.close(error);
      callback(error);
    },
  });
  return transform;
}
