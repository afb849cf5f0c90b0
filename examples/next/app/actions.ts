"use server";

import { parseFormData, type FormReply, type InferType } from "reliant-type";
import { Booking } from "./booking";

export interface Answer {
  reply?: FormReply;
  booked?: InferType<typeof Booking>;
}

// Your database goes here.
const bookings = new Map<string, InferType<typeof Booking>>();

export async function book(_previous: Answer, data: FormData): Promise<Answer> {
  const result = parseFormData(Booking, data);
  if (!result.success) return { reply: result.reply };

  if (bookings.has(result.data.email)) {
    return { reply: { ...result.reply, errors: { email: "That address has a booking already" } } };
  }
  bookings.set(result.data.email, result.data);
  return { booked: result.data };
}
