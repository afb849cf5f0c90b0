import * as z from "zod";

export const SignUp = z.object({
  email: z.email(),
  password: z.string().min(8).max(128),
  name: z.string().min(2).max(50),
});
