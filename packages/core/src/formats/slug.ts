import { textFormat } from "./format";

export const isSlug = (text: string): boolean => /^[a-z\d-]+$/.test(text) && !/^-|--|-$/.test(text);

export const slug = textFormat("invalid_slug", "Use lower-case letters and digits, joined by single dashes", isSlug);
