import { Fields } from "reliant-type/react";
import { formWith } from "./reliant.js";

export const formOf = (rows) => formWith(rows, Fields);
