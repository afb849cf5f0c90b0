const day = (text) => new Date(`${text}T00:00:00Z`);

/** For each field of the profile: its initial value, what a person makes of that, and what code sets. */
export const fields = {
  name: { kind: "text", initial: "Ada", edited: "Grace", set: "Edsger" },
  age: { kind: "number", initial: 36, edited: 85, set: 72 },
  plan: { kind: "select", initial: "free", edited: "team", set: "company" },
  topics: { kind: "multi-select", initial: ["news"], edited: ["news", "tips"], set: ["tips", "offers"] },
  terms: { kind: "checkbox", initial: true, edited: false, set: false },
  cookies: { kind: "switch", initial: true, edited: false, set: false },
  size: { kind: "radio group", initial: "small", edited: "medium", set: "large" },
  volume: { kind: "slider", initial: 30, edited: 31, set: 70 },
  start: { kind: "date", initial: day("2024-05-01"), edited: day("2024-05-31"), set: day("2025-01-01") },
  birthday: { kind: "date.iso", initial: "1990-12-01", edited: "1990-12-31", set: "1985-03-01" },
};

export const initialValuesWithout = (blank) =>
  Object.fromEntries(
    Object.entries(fields)
      .filter(([name]) => name !== blank)
      .map(([name, { initial }]) => [name, initial]),
  );
