// Ajv always generates code, and makes no copy: `removeAdditional` changes the input.
import Ajv from "ajv";
import addFormats from "ajv-formats";

// `unicode: false` counts UTF-16 units, which is less work than counting code points. The logger only calls it deprecated.
const create = (options) =>
  addFormats(new Ajv({ discriminator: true, unicode: false, validateSchema: false, logger: false, ...options }), {
    mode: "fast",
    formats: ["uuid", "email", "uri"],
  });
const ajv = create();

const object = (properties, optional) => ({
  type: "object",
  properties,
  required: Object.keys(properties).filter((key) => key !== optional),
});
const [string, number, boolean] = ["string", "number", "boolean"].map((type) => ({ type }));
const text = (minLength, maxLength) => ({ type: "string", minLength, maxLength });
const age = { type: "integer", minimum: 18, maximum: 120 };
const count = { type: "integer", minimum: 1 };

export const schemas = {
  plain: () =>
    object({
      id: number,
      title: string,
      body: string,
      score: number,
      offset: number,
      published: boolean,
      author: string,
      views: number,
      pinned: boolean,
    }),
  user: () =>
    object(
      {
        id: { type: "string", format: "uuid" },
        email: { type: "string", format: "email" },
        name: text(2, 50),
        age,
        role: { enum: ["admin", "member", "guest"] },
        website: { type: "string", format: "uri" },
        active: boolean,
        tags: { type: "array", items: string, maxItems: 10 },
        address: object({ street: text(1), city: text(1), zip: { type: "string", pattern: "^\\d{5}$" } }),
      },
      "website",
    ),
  order: () =>
    object({
      id: string,
      paid: boolean,
      rows: { type: "array", items: object({ sku: string, quantity: count, price: { type: "number", minimum: 0 } }) },
    }),
  conditions: () => ({
    type: "object",
    discriminator: { propertyName: "kind" },
    oneOf: [
      object({ kind: { const: "personal" }, name: text(2, 50), vatId: { type: "null" }, age }),
      object({ kind: { const: "business" }, name: text(2, 50), vatId: text(8, 14), seats: count }),
    ],
  }),
};

export const guard = (schema) => ajv.compile(schema);

export function issues(schema) {
  const validate = create({ allErrors: true }).compile(schema);
  return (input) => (validate(input) ? [] : validate.errors);
}
