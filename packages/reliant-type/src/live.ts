import { createStream, createValidator } from "@reliant/live";

export const Live = { validator: createValidator, stream: createStream };
