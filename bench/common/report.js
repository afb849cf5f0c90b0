/** Prints a Markdown table; the first row is its head. */
export function printTable(head, rows) {
  for (const cells of [head, head.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

const threeDigits = (number) => (number >= 99.95 ? formatCount(Math.round(number)) : number.toPrecision(3));

export const formatCount = (count) => count.toLocaleString("en");

export const formatRatio = (ratio) => `${threeDigits(ratio)}×`;

export const formatSize = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

export function formatTime(nanoseconds) {
  if (nanoseconds < 1e3) return `${threeDigits(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${threeDigits(nanoseconds / 1e3)} µs` : `${threeDigits(nanoseconds / 1e6)} ms`;
}

/** Cells for times. Where the first is ours the others get their ratio to it, so above 1× is slower than ours. */
export const timeCells = (times, firstIsOurs) =>
  times.map((time, index) => formatTime(time) + (firstIsOurs && index ? ` (${formatRatio(time / times[0])})` : ""));
