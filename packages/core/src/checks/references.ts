import { readKey, readPath, type Key } from "../values/objects";
import { isCircular } from "./cycles";
import type { Place, Run } from "./model";
import { frameDeclaring, isOffLimits, readOutside } from "./names";
import { look, lookAlone } from "./sights";

/** What an `@` leads to. */
export interface Referred {
  /** The output or, of an invalid field, the value as far as it got. */
  readonly value: unknown;
  /** The value as it came. */
  readonly input?: unknown;
  readonly invalid?: boolean;
  /** Where the field's conditions led. An outside value has no place. */
  readonly place?: Place;
}

/** Makes the function that finds what `@path` means at `place`. */
export function referenceAt(place: Place, path: readonly Key[]): (run: Run) => Referred {
  const lookAt = isCircular(place, { path }) ? lookAlone : look;
  return (run) => {
    let frame = frameDeclaring(path[0]!, run);
    if (!frame) return { value: readOutside(place, path, run) };
    for (let index = 0; ; index++) {
      const key = path[index]!;
      if (isOffLimits(place, frame, key)) return { value: undefined };
      const sight = lookAt(run, frame, key);
      const rest = path.slice(index + 1);
      if (sight.inner && !sight.absent && rest.length) frame = sight.inner;
      else {
        const given = sight.place?.isComputed ? sight.value : readKey(frame.input, key);
        const [value, input] = [sight.value, given].map((whole) => readPath(whole, rest));
        return { value, input, invalid: sight.run.failures > 0, place: sight.place };
      }
    }
  };
}
