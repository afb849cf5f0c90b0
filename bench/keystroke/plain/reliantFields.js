import { createElement as h } from "react";
import { Fields } from "reliant-type/react";
import { formWith } from "./reliant.js";

export const formOf = (names) => formWith(names, (form) => h(Fields, { form }));
