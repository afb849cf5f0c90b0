import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

// Strict about unknown keywords and formats, as Ajv is by default. Hints about style are turned off.
const options = { strictTypes: false, strictTuples: false, ownProperties: true, code: { optimize: false } };
export const ajvFor = (target, more = {}) =>
  addFormats(new (target === "draft-2020-12" ? Ajv2020 : Ajv07)({ ...options, ...more }));

const shared = { "draft-2020-12": ajvFor("draft-2020-12"), "draft-07": ajvFor("draft-07") };

/** Ajv knows `nullable`, but not the flags with which OpenAPI 3.0 makes a bound exclusive. */
function withNumericBounds(_, schema) {
  for (const side of ["Minimum", "Maximum"]) {
    if (schema?.[`exclusive${side}`] !== true) continue;
    schema[`exclusive${side}`] = schema[side.toLowerCase()];
    delete schema[side.toLowerCase()];
  }
  return schema;
}

/** Ajv's validator for a JSON Schema. */
export function judge(json, target = "draft-2020-12") {
  const ajv = shared[target] ?? shared["draft-07"];
  try {
    return ajv.compile(target === "openapi-3.0" ? JSON.parse(JSON.stringify(json), withNumericBounds) : json);
  } finally {
    ajv.removeSchema();
  }
}

export const saysWider = (json) => JSON.stringify(json).includes('"description":"Not checked here: ');
