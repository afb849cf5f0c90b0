import { textFormat } from "./format";

const pattern = /^[\w-]{3,20}$/;

export const isUsername = (text: string): boolean => pattern.test(text);

export const username = textFormat("invalid_username", "Use 3 to 20 letters, digits, _ or -", isUsername);
