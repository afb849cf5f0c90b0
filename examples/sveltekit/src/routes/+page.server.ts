import { fail } from "@sveltejs/kit";
import { parseFormData, type InferType } from "reliant-type";
import { Booking } from "$lib/booking";
import type { Actions } from "./$types";

// Your database goes here.
const bookings = new Map<string, InferType<typeof Booking>>();

export const actions = {
  async default({ request }) {
    const result = parseFormData(Booking, await request.formData());
    if (!result.success) return fail(422, { reply: result.reply });

    if (bookings.has(result.data.email)) {
      return fail(409, { reply: { ...result.reply, errors: { email: "That address has a booking already" } } });
    }
    bookings.set(result.data.email, result.data);
    return { booked: result.data };
  },
} satisfies Actions;
