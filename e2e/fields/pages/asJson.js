/** An output as JSON that still tells a date from text, and a file from an object. */
export function asJson(value) {
  if (value instanceof Date) return { date: value.toISOString() };
  if (value instanceof Blob) return { file: value.name, size: value.size };
  if (Array.isArray(value)) return value.map(asJson);
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, asJson(entry)]));
}
