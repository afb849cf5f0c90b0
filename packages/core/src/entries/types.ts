// Helpers for the types of paths, definitions and Standard Schema.

export type { Checked } from "../types/definition";
export type { PathsOf, ValueAt } from "../types/paths";
export type { StandardIssue, StandardResult, StandardSchema } from "../types/standard";
export type { Atom, Flat, Given } from "../types/utilities";
