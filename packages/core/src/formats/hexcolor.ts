import { textFormat } from "./format";

export const isHexColor = (text: string): boolean => /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);

export const hexcolor = textFormat("invalid_hexcolor", "Enter a valid hex colour", isHexColor);
