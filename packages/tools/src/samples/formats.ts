import { keywords } from "@reliant/core/tree";

/** Whether `value` is text that the `email` keyword accepts. */
export const isEmail = (value: unknown): boolean => typeof value === "string" && keywords.email.format!(value);

/** Whether `value` is text that the `url` keyword accepts. */
export const isUrl = (value: unknown): boolean => typeof value === "string" && keywords.url.format!(value);

/** Whether `value` is text that the `uuid` keyword accepts. */
export const isUuid = (value: unknown): boolean => typeof value === "string" && keywords.uuid.format!(value);

/** Whether `value` is text that the `phone` keyword accepts. */
export const isPhone = (value: unknown): boolean => typeof value === "string" && keywords.phone.format!(value);
