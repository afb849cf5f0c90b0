// The schema and the options of each case. React, Vue and the plain page each have their own markup for it.
import { Interface } from "reliant-type";
import { probe, save } from "../../../forms/pages/forms.js";

const Word = Interface({ word: "string!" });
const Article = Interface({ intent: "draft|publish", summary: "when intent=publish *? string!" });
const Order = Interface({ items: [{ name: "string!", qty: "int?" }] });

/** The form has no handler. It posts, and the answer leaves the page in place. */
const posts = { attributes: { action: "/posts", method: "post", target: "answer" }, options: { onSubmit: undefined } };

const slowly = async (word) => (await probe.hold, word !== "taken" || "That is taken");

const definitions = {
  word: { schema: Word },
  ownState: { schema: Word },
  refused: { schema: Word, options: { initialValues: { word: "first" }, onSubmit: undefined } },
  replayed: { schema: Word, options: { onSubmit: undefined } },
  transition: { schema: Interface({ word: "string(5,)" }) },
  capitals: { schema: Word },
  inlineRef: { schema: Word },
  swappedInside: { schema: Word },
  lateInside: { schema: Word },
  droppedRef: { schema: Word },
  controlled: { schema: Word, options: { initialValues: { word: "first" } } },
  stoppedReset: { schema: Word, options: { initialValues: { word: "first" } } },
  framed: { schema: Word },
  notAControl: { schema: Interface({ agree: "boolean" }) },
  unseen: { schema: Interface({ word: "string?", tenant: "string!" }) },
  noRows: { schema: Interface({ word: "string?", tags: "string[](1,3)" }) },
  login: { schema: Interface({ word: "string!", password: "password" }) },
  lateElements: {
    schema: Interface({ first: "string!", second: "string!" }),
    options: { initialValues: { first: "one" } },
  },
  toggle: { schema: Interface({ agree: "boolean" }) },
  choices: { schema: Interface({ city: "string?" }), options: { initialValues: { city: "Oslo" } } },
  time: { schema: Interface({ time: "time?" }), options: { initialValues: { time: "9:30" } } },
  month: { schema: Interface({ month: "date?" }), options: { initialValues: { month: new Date("2024-05-01") } } },
  day: { schema: Interface({ day: "date?" }) },
  upload: { schema: Interface({ photo: "file" }) },
  required: { schema: Interface({ word: "string!", size: "s|m", token: "string!" }) },
  restored: { schema: Interface({ word: "string?", agree: "boolean", role: "admin|guest" }) },

  posted: { ...posts, schema: Word },
  postedLater: { ...posts, schema: Word.rule("word", slowly) },
  offPage: {
    ...posts,
    schema: Interface({
      word: "string!",
      earlier: "string!",
      agree: "boolean",
      tags: "string[]",
      vatId: "when word=business *? string!",
    }),
    options: {
      onSubmit: undefined,
      initialValues: { word: "personal", earlier: "step", agree: true, tags: ["a", "b", "c"], vatId: "DE1" },
    },
  },
  oneOrMany: {
    ...posts,
    schema: Interface({ many: "boolean", word: "when many *? string[](1,) : string!" }),
  },
  intent: { schema: Article },
  postedIntent: { ...posts, schema: Article },
  brackets: {
    ...posts,
    schema: Interface({
      user: { bio: "string!", tags: "(a|b)[]" },
      items: [{ qty: "int" }],
      "odd[key]": "string!",
      odd: { key: "string?" },
    }),
  },
  dialog: { schema: Word, attributes: { method: "dialog" }, inDialog: true },
  dialogOnly: { schema: Word, attributes: { method: "dialog" }, inDialog: true, options: { onSubmit: undefined } },
  plainRows: { schema: Order },
  radioRows: { schema: Interface({ items: [{ size: "s|m?" }] }) },
  markedRows: { schema: Order },
  postedRows: { ...posts, schema: Order },
  loaded: { schema: Order },
};

export function caseOf(name) {
  const { options, ...rest } = definitions[name];
  return { ...rest, options: { onSubmit: save, ...options } };
}

export { probe };
