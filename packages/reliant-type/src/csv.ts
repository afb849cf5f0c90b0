export { csvRejects, csvRows } from "@reliant/csv";
export type { CsvOptions, CsvRow } from "@reliant/csv";
