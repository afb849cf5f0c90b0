const LINES = 2000;

const schema = (n) => `export const Account${n} = Interface({
  email: "email",
  name: "string(2,${50 + n})!",
  kind: "personal|business|plan${n}",
  vatId: "when kind=business && seats.length>${n} *? string(/^[A-Z]{2}\\\\d{8,12}$/) : =null",
  "address?": { city: "string!", zip: "string(4,10)", floor: "int(0,${n + 1})?" },
  seats: [{ name: "string(2,50)", role: "admin|member", note: "when role.$in(admin) *? text?" }],
}).rule("name", (name, { values }) => name !== values.email || "Choose another name");
`;

const logic = (n) => `/** Saves the accounts of group ${n}. */
export async function save${n}(rows: unknown[], log: (line: string) => void): Promise<number> {
  const results = rows.map((row) => Account${n}.safeParse(row)).filter((result) => result.success);
  for (const { data } of results) {
    const response = await fetch(\`/groups/${n}/\${data.name}\`, { method: "PUT", body: JSON.stringify(data) });
    if (!response.ok) log("Could not save " + data.email.toLowerCase());
  }
  return results.length;
}
`;

const component = (n) => `export function List${n}({ rows, onPick }: { rows: Row[]; onPick(row: Row): void }) {
  const [query, setQuery] = useState("");
  return (
    <section className="list" aria-label="Group ${n}">
      <input value={query} onChange={(event) => setQuery(event.target.value)} />
      {rows.filter((row) => row.name.includes(query)).map((row) => <a key={row.id} onClick={() => onPick(row)} />)}
    </section>
  );
}
`;

/** Repeats `parts` until the file has at least 2,000 lines. */
function fill(...parts) {
  let text = 'import { Interface } from "reliant-type";\n';
  for (let n = 0; text.split("\n").length < LINES; n++) text += parts.map((part) => `\n${part(n)}`).join("");
  return text;
}

export const samples = [
  { name: "TSX: schemas, functions, components", languageId: "typescriptreact", text: fill(schema, logic, component) },
  { name: "TypeScript: nothing but schemas", languageId: "typescript", text: fill(schema) },
  {
    name: "Vue: schemas and functions",
    languageId: "vue",
    text: `<script setup lang="ts">\n${fill(schema, logic)}</script>\n<template><p>{{ Account0 }}</p></template>\n`,
  },
];
