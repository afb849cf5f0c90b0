import { Interface } from "reliant-type";
import { expect, test } from "vitest";
import { narrowings } from "./narrowings";

/** Every value that the table names anywhere, so each row also meets those that it must refuse or drop. */
const values = [...new Set(narrowings.flatMap(({ pairs }) => pairs.flat()))];

test.each(narrowings)("$definition gives just the pairs in the table", ({ definition, pairs }) => {
  const schema = Interface(definition).narrow();
  const outputs = values.flatMap((on) => values.flatMap((v) => schema.safeParse({ on, v }).data ?? []));
  const spell = (on, v) => JSON.stringify({ on, v });
  expect(new Set(outputs.map(({ on, v }) => spell(on, v)))).toEqual(new Set(pairs.map(([on, v]) => spell(on, v))));
});

test("it is the same schema", () => {
  const Account = Interface({ business: "boolean", vatId: "when business *? string!" });
  expect(Account.narrow()).toBe(Account);
});
