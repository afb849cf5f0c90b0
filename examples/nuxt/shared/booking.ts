import { Interface, type FormReply, type InferType } from "reliant-type";

/** The page and the server both check a booking with this. */
export const Booking = Interface({
  email: "email",
  ticket: "standard|backstage",
  guests: Interface({ name: "string(2,50)" }).array(1, 5),
  terms: "boolean!",
});

export interface Answer {
  reply?: FormReply;
  booked?: InferType<typeof Booking>;
}
