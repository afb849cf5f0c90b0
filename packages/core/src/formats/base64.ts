import { textFormat } from "./format";

export const isBase64 = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);

export const base64 = textFormat("invalid_base64", "Enter valid Base64", isBase64);
