// The whole form renders when an error changes.
import { error, field } from "../react.js";
import { formWith } from "./reliant.js";

export const formOf = (names) =>
  formWith(names, (form) =>
    names.map((name) => field(name, form.register(name), error(form.errors[name], form.errorProps(name)))),
  );
