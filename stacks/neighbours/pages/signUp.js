import { Interface } from "reliant-type";

const plain = Interface({ name: "string!" });
const slow = plain.rule("name", async (name) => {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return name !== "taken" || "That name is taken";
});

/** One required field, whose verdict comes at once or after a wait. */
export const signUp = { plain, slow };
