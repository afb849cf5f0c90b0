// What the other packages may use. Only what packages/reliant-type exports again is public.

export { csvRejects } from "./csvRejects";
export { csvRows } from "./csvRows";
export type { CsvOptions } from "./options";
export type { CsvRow } from "./row";
