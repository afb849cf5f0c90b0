/**
 * The script of the interactive page: a function of the exported JSON Schema and the examples' text.
 * It is kept as text because the source of a compiled function may lean on a bundler's helpers.
 * It knows the keywords that the export writes for draft 2020-12, and no others.
 */
export const pageScript = `function (root, examples) {
  const has = (object, key) => Object.prototype.hasOwnProperty.call(object, key);
  const typeOf = (value) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
  const sorted = (_, value) =>
    typeOf(value) === "object" ? Object.fromEntries(Object.keys(value).sort().map((key) => [key, value[key]])) : value;
  const print = (value) => JSON.stringify(value, sorted);

  function check(schema, value, path) {
    const issues = [];
    const fail = (message, at = path, isType = false) => issues.push({ path: at, message, isType });
    const inside = (inner, part = value, at = path) => issues.push(...check(inner, part, at));
    const passes = (inner, part = value) => !check(inner, part, path).length;
    if (schema === false) fail("This is not allowed");
    if (typeof schema === "boolean") return issues;

    const type = typeOf(value);
    const types = [].concat(schema.type || []);
    const choices = has(schema, "const") ? [schema.const] : schema.oneOf ? schema.oneOf.map((member) => member.const) : schema.enum;
    if (choices && !choices.some((choice) => print(choice) === print(value)))
      fail("Expected " + choices.map(print).join(" or "), path, true);
    else if (types.length && !types.some((name) => name === type || (name === "integer" && Number.isInteger(value))))
      fail("Expected " + types.join(" or "), path, true);
    if (issues.length) return issues;

    const limit = (size, least, most, unit) => {
      if (size < least) fail("Expected at least " + least + unit);
      if (size > most) fail("Expected at most " + most + unit);
    };
    if (type === "string") {
      limit([...value].length, schema.minLength, schema.maxLength, " characters");
      if (schema.pattern && !new RegExp(schema.pattern, "u").test(value)) fail("This is not in the required format");
    } else if (type === "number") {
      limit(value, schema.minimum, schema.maximum, "");
      if (value <= schema.exclusiveMinimum) fail("Expected a number above " + schema.exclusiveMinimum);
      if (value >= schema.exclusiveMaximum) fail("Expected a number below " + schema.exclusiveMaximum);
    } else if (type === "array") {
      limit(value.length, schema.minItems, schema.maxItems, " items");
      if (schema.uniqueItems && new Set(value.map(print)).size < value.length) fail("An item is repeated");
      value.forEach((row, index) => inside(schema.prefixItems?.[index] ?? schema.items ?? true, row, [...path, index]));
    } else if (type === "object") {
      const { properties = {}, additionalProperties = true, propertyNames = true, required = [] } = schema;
      limit(Object.keys(value).length, 0, schema.maxProperties, " keys");
      for (const key of required) if (!has(value, key)) fail("This field is required", [...path, key]);
      for (const key of Object.keys(value)) {
        if (!passes(propertyNames, key)) fail("This key is not allowed", [...path, key]);
        inside(has(properties, key) ? properties[key] : additionalProperties, value[key], [...path, key]);
      }
    }

    if (schema.$ref) inside(schema.$ref === "#" ? root : root.$defs[schema.$ref.split("/").pop()]);
    if (schema.if) inside((passes(schema.if) ? schema.then : schema.else) ?? true);
    if (schema.not && passes(schema.not)) fail("This value is not allowed");
    for (const inner of schema.allOf || []) inside(inner);
    const results = (schema.anyOf || [true]).map((inner) => check(inner, value, path));
    if (results.every((found) => found.length)) {
      const fitting = results.filter((found) => !found.some((issue) => issue.isType && issue.path.length === path.length));
      if (fitting.length) issues.push(...fitting.sort((a, b) => a.length - b.length)[0]);
      else fail("Expected " + results.map(([issue]) => issue.message.replace("Expected ", "")).join(" or "), path, true);
    }
    return issues;
  }

  const input = document.getElementById("reliant-value");
  const status = document.getElementById("reliant-result");
  const element = (name, text) => Object.assign(document.createElement(name), { textContent: text });

  function problems() {
    let value;
    try {
      value = JSON.parse(input.value);
    } catch (error) {
      return ["This is not JSON: " + error.message];
    }
    // A conditional field is checked twice, and the later check is that of its branch.
    const byPath = new Map(check(root, value, []).map((issue) => [print(issue.path), issue]));
    return [...byPath.values()].map(({ path, message }) => (path.length ? path.join(".") + ": " : "") + message);
  }

  function show() {
    const found = problems();
    const list = element("ul", "");
    for (const problem of found) list.append(element("li", problem));
    input.setAttribute("aria-invalid", found.length > 0);
    status.replaceChildren(found.length ? list : element("p", "No problems found."));
  }

  input.oninput = show;
  document.querySelectorAll("[data-reliant-example]").forEach((button, index) => {
    button.onclick = () => {
      input.value = examples[index];
      show();
    };
  });
  show();
}`;
