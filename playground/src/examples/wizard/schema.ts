import { Interface, type InferType } from "reliant-type";

export const Booking = Interface({
  arrival: "date.iso",
  departure: "date.iso",
  guests: "int(1,12)",
  name: "string(2,60)",
  email: "email",
  phone: "when guests>4 *? phone : phone?",
  payment: "Card|Invoice",
  company: "when payment=Invoice *? string!",
}).rule(
  "departure",
  (day, { values }) => day > values.arrival || "Leave after you arrive",
);

export type Booking = InferType<typeof Booking>;
