import { When } from "@reliant/core";
import { Docs, Smart } from "@reliant/tools";
import { Live } from "./live";

/**
 * Short names for the commonest tools.
 * @example Interface(Quick.fromSample({ id: 1, email: "ada@example.com" }))
 */
export const Quick = {
  // Getters, because a bundler keeps a literal that reads properties, and with it all the tools.
  get fromSample(): typeof Smart.fromSample {
    return Smart.fromSample;
  },
  get fromJsonSchema(): typeof Smart.fromJsonSchema {
    return Smart.fromJsonSchema;
  },
  get when(): typeof When.field {
    return When.field;
  },
  get docs(): typeof Docs.generate {
    return Docs.generate;
  },
  get typescript(): typeof Docs.typescript {
    return Docs.typescript;
  },
  get openapi(): typeof Docs.openapi {
    return Docs.openapi;
  },
  get live(): typeof Live.validator {
    return Live.validator;
  },
  get stream(): typeof Live.stream {
    return Live.stream;
  },
};

/** `Smart`, `When`, `Live` and `Docs` in one object. */
export const Extensions = { Smart, When, Live, Docs };
