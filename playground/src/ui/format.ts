export const formatCount = (count: number): string => Math.round(count).toLocaleString("en");

export const formatPercent = (share: number): string => `${(share * 100).toFixed(1)}%`;

export const countOf = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const isBareKey = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

/** A value as JavaScript would spell it. Unlike JSON, it shows which values are dates and files. */
export function formatValue(value: unknown, indent = ""): string {
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (value instanceof File) return `File(${JSON.stringify(value.name)})`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || !value) return String(value);

  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(([key, part]) => {
    const label = isList ? "" : `${isBareKey(key) ? key : JSON.stringify(key)}: `;
    return label + formatValue(part, inner);
  });
  const line = parts.join(", ");
  if (line.length <= 40 && !line.includes("\n")) return isList ? `[${line}]` : line ? `{ ${line} }` : "{}";
  const body = `\n${parts.map((part) => `${inner}${part},\n`).join("")}${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}
