import { en } from "zod/locales";
import * as z from "zod/mini";

const text = (min, max) => z.string().check(z.minLength(min), z.maxLength(max));

// Without a locale, every message is "Invalid input".
z.config(en());

export const SignUp = z.object({ email: z.email(), password: text(8, 128), name: text(2, 50) });
