import { Interface } from "reliant-type";

export const Profile = Interface({
  name: "string(2,50)",
  age: "int(18,120)",
  plan: "free|team|company",
  topics: "(news|tips|offers)[](1,3)",
  terms: "boolean!",
  cookies: "boolean!",
  size: "small|medium|large",
  volume: "int(1,100)",
  start: "date",
  birthday: "date.iso",
});

export const plans = ["free", "team", "company"];
export const topics = ["news", "tips", "offers"];
export const sizes = ["small", "medium", "large"];
