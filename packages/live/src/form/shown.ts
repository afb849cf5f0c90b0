import { choicesOf, opens, type Issue } from "@reliant/core";
import type { Cell } from "./cell";
import { familyOf } from "./family";
import type { ValidationMode } from "./types";

/** The flag of a cell that shows its errors in each mode. */
export const showingFlag = {
  onTouched: "touched",
  onChange: "edited",
  onBlur: "blurred",
  onSubmit: "revealed",
} as const;

/** Whether a list is one control, as a group of checkboxes is, so that its rows have nowhere to show their errors. */
export function isOneControl({ inner, whole }: Cell): boolean {
  const row = inner?.node.kind === "array" ? inner.children[0] : undefined;
  return !!row && !opens(row.node) && (whole || familyOf(row) === "file" || !!choicesOf(row.node));
}

function serverIssues(cell: Cell): Issue[] {
  if (!cell.serverErrors || !cell.active) return [];
  const { path, place } = cell;
  return cell.serverErrors.map((message) => ({
    path,
    code: "custom",
    message,
    expected: "value",
    received: undefined,
    ...(place?.label && { label: place.label }),
  }));
}

/** What the checks and rules say about a cell itself. Those of a group above it may have found something too. */
export function ownIssues(cell: Cell): Issue[] {
  const issues: Issue[] = [];
  for (let finder: Cell | undefined = cell; finder; finder = finder.parent) {
    const found = finder.found?.get(cell);
    if (found) issues.push(...found);
  }
  return issues;
}

function issuesUnder(top: Cell, issuesOf: (cell: Cell) => Issue[]): Issue[] {
  const issues: Issue[] = [];
  const collect = (cell: Cell): void => {
    cell.children?.forEach(collect);
    issues.push(...issuesOf(cell));
  };
  collect(top);
  return issues;
}

/** All that is wrong with a cell and below it, shown or not. A server's word on the whole form stops no second try. */
export const allIssues = (top: Cell): Issue[] =>
  issuesUnder(top, (cell) => [...(cell.parent ? serverIssues(cell) : []), ...ownIssues(cell)]);

function showsVerdict(cell: Cell, mode: ValidationMode): boolean {
  const shows = (one: Cell): boolean => one.revealed || one[showingFlag[mode]];
  const { parent } = cell;
  return shows(cell) || (!!parent && isOneControl(parent) && shows(parent));
}

function shownOwnIssues(cell: Cell, mode: ValidationMode): Issue[] {
  const { serverErrors } = cell;
  const issues = showsVerdict(cell, mode) ? ownIssues(cell) : [];
  if (!serverErrors) return issues;
  return [...serverIssues(cell), ...issues.filter(({ message }) => !serverErrors.includes(message))];
}

/** The warning that a field shows. It shows when an error would. */
export const shownWarning = (cell: Cell, mode: ValidationMode): string | undefined =>
  cell.warning !== undefined && showsVerdict(cell, mode) ? cell.warning : undefined;

/** The issues that are shown anywhere in a subtree. */
export const shownIssuesUnder = (top: Cell, mode: ValidationMode): Issue[] =>
  issuesUnder(top, (cell) => shownOwnIssues(cell, mode));

/** The issues that a field shows. */
export const shownIssues = (cell: Cell, mode: ValidationMode): Issue[] =>
  isOneControl(cell) ? shownIssuesUnder(cell, mode) : shownOwnIssues(cell, mode);
