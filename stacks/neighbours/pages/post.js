import { Interface } from "reliant-type";

/** Its page has a disabled box for `pinned`, no control for `tags`, and one for `summary` even while that is inactive. */
export const Post = Interface({
  intent: "draft|publish",
  summary: "when intent=publish *? string! : =null",
  pinned: "boolean",
  tags: "string[]",
});

export const initialValues = { pinned: true, tags: ["forms", "types"] };
