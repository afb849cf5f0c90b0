import { PENDING, type Place } from "../checks/model";
import { isEqual, isThenable, type Key } from "../values/objects";
import { joinPath } from "../values/paths";

interface Answer {
  readonly input: unknown;
  get: () => unknown;
}

/** Keeps what async transforms and foreign schemas answered, so that checking again can go on from there. */
export class Answers {
  private readonly known = new Map<Place, Map<string, Answer>>();
  /** The promises that were started since this list was last emptied. None rejects. */
  readonly started: PromiseLike<unknown>[] = [];

  /** An answer stands until another `input` is given for its path. Where input cannot change, none need be. */
  readonly wait = (place: Place, path: readonly Key[], start: () => unknown, input?: unknown): unknown => {
    const earlier = this.known.get(place)?.get(joinPath(path));
    if (earlier && isEqual(earlier.input, input)) return earlier.get();
    const outcome = start();
    if (!isThenable(outcome)) return outcome;

    const answer: Answer = { input, get: () => PENDING };
    this.known.set(place, (this.known.get(place) ?? new Map()).set(joinPath(path), answer));
    this.started.push(
      outcome.then(
        (settled) => (answer.get = () => settled),
        (error) =>
          (answer.get = () => {
            throw error;
          }),
      ),
    );
    return PENDING;
  };
}
