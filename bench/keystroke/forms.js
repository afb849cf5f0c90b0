// The forms that are measured. In a form's folder each library has a file that exports `formOf(given)`, which defines
// the schema and gives the form's component.
import { initialRowsOf } from "./rows/row.js";
import { INITIAL, namesOf } from "./rule.js";

const peers = {
  hookForm: "React Hook Form, own rules",
  hookFormZod: "React Hook Form, Zod",
  tanstack: "TanStack Form",
  formisch: "Formisch",
};
const bare = "Bare `useState`";

const plain = {
  reliant: "Reliant, `FieldError`",
  reliantUseField: "Reliant, `useField`",
  reliantFields: "Reliant, `Fields`",
  bare,
  ...peers,
  reliantErrors: "Reliant, `errors` in the parent",
  hookFormZodErrors: "React Hook Form, Zod, `errors` in the parent",
};

/** `shown` is what the form's inputs must hold once it is mounted. */
function textFields(size) {
  const names = namesOf(size);
  return { given: names, shown: names.map(() => INITIAL), edits: ["type"], mounter: "react.js" };
}

function rows(count) {
  const given = initialRowsOf(count);
  return { given, shown: given.flatMap(Object.values), edits: ["type", "tick"], mounter: "react.js" };
}

export const forms = {
  "plain:20": { title: "20 fields", folder: "plain", libraries: plain, ...textFields(20) },
  "plain:1000": { title: "1,000 fields", folder: "plain", libraries: plain, ...textFields(1000) },
  mui: {
    title: "50 MUI text fields",
    folder: "mui",
    libraries: { reliant: "Reliant, `control`", bare, ...peers },
    ...textFields(50),
  },
  rows: {
    title: "200 rows with a condition",
    folder: "rows",
    libraries: { reliant: plain.reliant, reliantFields: plain.reliantFields, bare, ...peers },
    ...rows(200),
  },
  vue: {
    title: "1,000 fields in Vue",
    folder: "vue",
    libraries: { reliant: "Reliant, `useField`", bare: "Bare `ref`", veeValidate: "VeeValidate" },
    ...textFields(1000),
    mounter: "vue/page.js",
  },
};
