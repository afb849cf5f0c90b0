import { opens } from "../tree/walk";
import type { Key } from "../values/objects";
import type { Place } from "./model";

/** Every place that a field can come down to, through conditions, wrappers and unions. */
export const outcomesOf = (place: Place): Place[] =>
  opens(place.node) || !place.children.length ? [place] : place.children.flatMap(outcomesOf);

/** Every place that may stand under `key`, in a field that is any of `places`. */
export const placesUnder = (places: Place[], key: Key): Place[] =>
  places.flatMap(outcomesOf).flatMap((place) => place.child(key) ?? []);
