import type { Cells } from "./rowSplitter";

/** Where no name shows the delimiter, this many rows do. */
export const SAMPLE_ROWS = 20;

/** Some rows of a file as one delimiter splits them, and how many cells each should have. */
export interface Sample {
  readonly delimiter: string;
  readonly rows: readonly Cells[];
  readonly width: number;
  readonly takesShortRows?: boolean;
}

/** Whether each cut of a row is where text has a comma anyway: before a space, or between digits. */
const isCutInsideText = (cells: Cells): boolean =>
  cells.slice(1).every((cell, index) => cell.startsWith(" ") || (/^\d/.test(cell) && /\d$/.test(cells[index]!)));

function scoreOf({ delimiter, rows, width, takesShortRows }: Sample): number {
  const fitting = rows.filter((cells) => !cells.fault && cells.length === width);
  if (!fitting.length) return 0;
  const short = takesShortRows ? rows.filter((cells) => !cells.fault && cells.length < width) : [];
  // `Apfel;2,50` has two cells either way. Such commas count only where no other delimiter does as well.
  const isDoubtful = delimiter === "," && width > 1 && fitting.every(isCutInsideText);
  return fitting.length + short.length - (isDoubtful ? 0.5 : 0);
}

/** The sample in which most rows fit; of several, the first. */
export const bestSplit = <Own extends Sample>(samples: readonly Own[]): Own =>
  samples.reduce((best, next) => (scoreOf(next) > scoreOf(best) ? next : best));
