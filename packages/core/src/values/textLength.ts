/** The length of `text` in code points: a high surrogate and the low one after it count once. */
export function countCharacters(text: string): number {
  let count = text.length;
  for (let index = 1; index < text.length; index++) {
    if (text.charCodeAt(index) >> 10 === 0x37 && text.charCodeAt(index - 1) >> 10 === 0x36) count--;
  }
  return count;
}

/** Whether `text` has `min` to `max` code points. Each takes one or two units, so most texts need no counting. */
export function fitsLength(text: string, min: number, max: number): boolean {
  if (text.length < min || text.length > 2 * max) return false;
  // Every pair has one unit at an odd index, so each unit there that is no surrogate proves one more code point.
  let proven = (text.length + 1) >> 1;
  for (let index = 1; proven < min && index < text.length; index += 2) {
    if (text.charCodeAt(index) >> 11 !== 0x1b) proven++;
  }
  if (proven >= min && text.length <= max) return true;
  const count = countCharacters(text);
  return count >= min && count <= max;
}
