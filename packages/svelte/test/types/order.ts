import { Interface } from "reliant-type";

export const Address = Interface({ street: "string!", floor: "int?" });
export const Order = Interface({ note: "text?", plan: "free|team", seats: "int", billing: Address, stops: [Address] });
