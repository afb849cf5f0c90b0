import { Interface, type InferType } from "reliant-type";

export const Note = Interface({
  title: "string(1,60)",
  priority: "Low|High",
});

export type Note = InferType<typeof Note>;
