import { textFormat } from "./format";

const pattern = /^(?:\(?\+)?(?:[ ().-]*\d){7,15}[ ().-]*$/;

export const isPhone = (text: string): boolean => pattern.test(text);

export const phone = textFormat("invalid_phone", "Enter a valid phone number", isPhone);
