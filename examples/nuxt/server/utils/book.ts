import { parseFormData, type InferType } from "reliant-type";
import { Booking, type Answer } from "#shared/booking";

// Your database goes here.
const bookings = new Map<string, InferType<typeof Booking>>();

export function book(data: FormData): Answer {
  const result = parseFormData(Booking, data);
  if (!result.success) return { reply: result.reply };

  if (bookings.has(result.data.email)) {
    return { reply: { ...result.reply, errors: { email: "That address has a booking already" } } };
  }
  bookings.set(result.data.email, result.data);
  return { booked: result.data };
}
