import { Interface } from "reliant-type";

/** The page and the server both check a booking with this. */
export const Booking = Interface({
  email: "email",
  ticket: "standard|backstage",
  guests: Interface({ name: "string(2,50)" }).array(1, 5),
  terms: "boolean!",
});
