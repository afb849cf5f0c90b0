import { parseFormDataAsync } from "reliant-type";
import { forms } from "./forms.js";

/** The server's check. It knows one thing that the page does not. */
export const replyTo = (body) =>
  parseFormDataAsync(
    forms.posted.schema.rule("name", (name) => name !== "banned" || "That name is banned"),
    new URLSearchParams(body),
  );
