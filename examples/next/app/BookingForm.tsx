"use client";

import { useActionState } from "react";
import { useReliantForm } from "reliant-type/react";
import { book } from "./actions";
import { Booking } from "./booking";
import { Guests } from "./Guests";
import { Terms } from "./Terms";
import { Ticket } from "./Ticket";

export function BookingForm() {
  const [{ reply, booked }, action, isPending] = useActionState(book, {});
  const form = useReliantForm(Booking, { initialValues: { ticket: "standard", guests: [{ name: "" }] }, reply });
  const emailError = form.errorProps("email");

  if (booked) {
    const names = booked.guests.map((guest) => guest.name).join(", ");
    return <p role="status">{`Booked: ${booked.ticket} for ${names}.`}</p>;
  }
  return (
    <form {...form.formProps} action={action}>
      <label>
        Email
        {/* Reliant ties a control to its error in the browser. This does so with JavaScript off too. */}
        <input type="email" autoComplete="email" aria-describedby={emailError.id} {...form.register("email")} />
      </label>
      <p {...emailError}>{form.errors.email}</p>
      <Ticket form={form} />
      <Guests form={form} />
      <Terms form={form} />
      <button disabled={isPending}>Book</button>
    </form>
  );
}
