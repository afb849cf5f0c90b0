import { createElement as h, useState } from "react";
import { content, error, field } from "../react.js";
import { errorOf } from "../rule.js";
import { row, vatErrorOf } from "./row.js";

function Text({ name, initial = "", check }) {
  const [value, setValue] = useState(initial);
  return field(name, { name, value, onChange: (event) => setValue(event.target.value) }, error(check(value)));
}

function Row({ initial }) {
  const [business, setBusiness] = useState(initial.business);
  return row(
    h(Text, { name: "name", initial: initial.name, check: errorOf }),
    { name: "business", checked: business, onChange: (event) => setBusiness(event.target.checked) },
    business && h(Text, { name: "vatId", initial: initial.vatId, check: vatErrorOf }),
  );
}

export function formOf(rows) {
  const rowOf = (initial, key) => h(Row, { key, initial });
  return () => h("form", null, content(rows.map(rowOf)));
}
