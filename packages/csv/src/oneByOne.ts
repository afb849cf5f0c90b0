import { TAKE_READY } from "@reliant/live";

/**
 * The items of all batches. A generator's `yield` costs as much as converting several cells, so it runs only to fetch a
 * batch, and the rest of that batch is handed out directly.
 */
export function oneByOne<Item>(batches: AsyncIterable<Item[]>): AsyncGenerator<Item, void, undefined> {
  let batch: Item[] = [];
  let position = 0;
  /** Calls that wait for the generator. No later call may overtake them. */
  let waiting = 0;

  async function* items(): AsyncGenerator<Item, void, undefined> {
    try {
      for await (batch of batches) for (position = 0; position < batch.length;) yield batch[position++]!;
    } finally {
      batch = [];
    }
  }

  const generator = items();
  const fetchNext = generator.next.bind(generator);
  const takeReady = (): Item | undefined => (!waiting && position < batch.length ? batch[position++] : undefined);

  function next(): Promise<IteratorResult<Item, void>> {
    const value = takeReady();
    if (value !== undefined) return Promise.resolve({ done: false, value });
    waiting++;
    return fetchNext().finally(() => waiting--);
  }

  return Object.assign(generator, { next, [TAKE_READY]: takeReady });
}
