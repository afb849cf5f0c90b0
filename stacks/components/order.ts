import { Interface } from "reliant-type";

export const Address = Interface({ street: "string!", city: "string!" });

export const Order = Interface({ note: "string?", count: "int?", billing: Address, stops: [Address] });
