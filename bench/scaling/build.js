export const listOf = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const objectOf = (count, make) => Object.fromEntries(listOf(count, (index) => [`key${index}`, make(index)]));

/** `innermost` inside `depth` objects, each of which has the next as `next`. */
export function nest(depth, innermost) {
  let value = innermost;
  for (let level = 0; level < depth; level++) value = { next: value };
  return value;
}
