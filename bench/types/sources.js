// Writes the same 50 schemas of 12 fields for each library. As in a real code base, some field types recur word for
// word, and others differ in their bounds and choices, which no cache of the compiler can answer.
export const SCHEMAS = 50;

const words =
  "draft open paid sent closed admin member guest low medium high daily weekly monthly red green blue".split(" ");
const quoted = (list, mark = '"') => list.map((word) => mark + word + mark);

/** Each kind of field as its TypeScript type, and in each library's spelling. */
const kinds = {
  uuid: () => ({
    type: "string",
    reliant: '"uuid"',
    arktype: '"string.uuid"',
    valibot: "v.pipe(v.string(), v.uuid())",
    zod: "z.uuid()",
  }),
  email: () => ({
    type: "string",
    reliant: '"email"',
    arktype: '"string.email"',
    valibot: "v.pipe(v.string(), v.email())",
    zod: "z.email()",
  }),
  string: () => ({
    type: "string",
    reliant: '"string"',
    arktype: '"string"',
    valibot: "v.string()",
    zod: "z.string()",
  }),
  boolean: () => ({
    type: "boolean",
    reliant: '"boolean"',
    arktype: '"boolean"',
    valibot: "v.boolean()",
    zod: "z.boolean()",
  }),
  nullable: () => ({
    type: "string | null",
    reliant: '"string|null"',
    arktype: '"string | null"',
    valibot: "v.nullable(v.string())",
    zod: "z.string().nullable()",
  }),
  text: (min, max) => ({
    type: "string",
    reliant: `"string(${min},${max})"`,
    arktype: `"${min} <= string <= ${max}"`,
    valibot: `v.pipe(v.string(), v.minLength(${min}), v.maxLength(${max}))`,
    zod: `z.string().min(${min}).max(${max})`,
  }),
  int: (min, max) => ({
    type: "number",
    reliant: `"int(${min},${max})"`,
    arktype: `"${min} <= number.integer <= ${max}"`,
    valibot: `v.pipe(v.number(), v.integer(), v.minValue(${min}), v.maxValue(${max}))`,
    zod: `z.int().min(${min}).max(${max})`,
  }),
  atLeast: (min) => ({
    type: "number",
    reliant: `"number(${min},)"`,
    arktype: `"number >= ${min}"`,
    valibot: `v.pipe(v.number(), v.minValue(${min}))`,
    zod: `z.number().min(${min})`,
  }),
  list: (max) => ({
    type: "string[]",
    reliant: `"string[](,${max})"`,
    arktype: `"string[] <= ${max}"`,
    valibot: `v.pipe(v.array(v.string()), v.maxLength(${max}))`,
    zod: `z.array(z.string()).max(${max})`,
  }),
  choice: (list) => ({
    type: quoted(list).join(" | "),
    reliant: `"${list.join("|")}"`,
    arktype: `"${quoted(list, "'").join(" | ")}"`,
    valibot: `v.picklist([${quoted(list)}])`,
    zod: `z.enum([${quoted(list)}])`,
  }),
};

function fieldsOf(index) {
  const choices = (count, step) => Array.from({ length: count }, (_, at) => words[(index + at * step) % words.length]);
  return [
    ["id", kinds.uuid()],
    ["email", kinds.email()],
    ["name", kinds.text(1 + (index % 3), 30 + index)],
    ["label", kinds.string()],
    ["note", kinds.text(1, 200 + 10 * index), "optional"],
    ["count", kinds.int(index % 5, 100 + index)],
    ["price", kinds.atLeast(index % 10)],
    ["active", kinds.boolean(), index % 2 ? "optional" : undefined],
    ["status", kinds.choice(choices(3, 1 + (index % 7)))],
    ["level", kinds.choice(choices(2 + (index % 4), 8 + (index % 5)))],
    ["tags", kinds.list(5 + (index % 20))],
    ["parent", kinds.nullable()],
  ].map(([name, spellings, optional]) => ({ name: name + index, spellings, optional }));
}

export const libraries = {
  reliant: {
    title: "Reliant",
    imports: 'import { Interface, type InferType } from "reliant-type";',
    object: "Interface",
    optional: (name, type) => `${name}: ${type.slice(0, -1)}?"`,
    infer: (schema) => `InferType<typeof ${schema}>`,
  },
  arktype: {
    title: "ArkType",
    imports: 'import { type } from "arktype";',
    object: "type",
    optional: (name, type) => `"${name}?": ${type}`,
    infer: (schema) => `typeof ${schema}.infer`,
  },
  valibot: {
    title: "Valibot",
    imports: 'import * as v from "valibot";',
    object: "v.object",
    optional: (name, type) => `${name}: v.optional(${type})`,
    infer: (schema) => `v.InferOutput<typeof ${schema}>`,
  },
  zod: {
    title: "Zod",
    imports: 'import * as z from "zod";',
    object: "z.object",
    optional: (name, type) => `${name}: ${type}.optional()`,
    infer: (schema) => `z.infer<typeof ${schema}>`,
  },
};

/** A module in which each inferred type is assigned to the type written out, and back. */
export function sourceOf(library) {
  const { imports, object, optional, infer } = libraries[library];
  const schemas = Array.from({ length: SCHEMAS }, (_, index) => {
    const fields = fieldsOf(index);
    const members = fields.map((field) =>
      field.optional ? optional(field.name, field.spellings[library]) : `${field.name}: ${field.spellings[library]}`,
    );
    const written = fields.map((field) => `${field.name}${field.optional ? "?" : ""}: ${field.spellings.type}`);
    return `
      const Schema${index} = ${object}({ ${members.join(", ")} });
      type Inferred${index} = ${infer(`Schema${index}`)};
      interface Written${index} { ${written.join("; ")} }
      export const read${index} = (value: Inferred${index}): Written${index} => value;
      export const write${index} = (value: Written${index}): Inferred${index} => value;`;
  });
  return imports + schemas.join("\n");
}
