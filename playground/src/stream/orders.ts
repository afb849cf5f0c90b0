import type { GeneratedSource } from "./protocol";
import type { Records } from "./records";

export const ORDER_DEFINITION = `{
  id: "int(1,)",
  email: "email",
  country: "DE|FR|JP|US",
  total: "number(0,)",
  placed: "date.iso",
  vatId: "when country=DE *? string(11,11)",
}
`;

const BATCH_SIZE = 500;
const COUNTRIES = ["DE", "FR", "JP", "US"];

/** The more often one stands here, the more often it is made. */
const mistakes = [
  { email: "ada(at)example.com" },
  { email: "grace@example" },
  { email: "" },
  { total: -19.5 },
  { total: "12.00" },
  { placed: "2025-02-30" },
  { placed: "yesterday" },
  { country: "Germany" },
  { country: "DE", vatId: undefined },
];

const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(Math.random() * items.length)]!;

function makeOrder(id: number, mistakeRate: number): object {
  const country = pick(COUNTRIES);
  const order = {
    id,
    email: `customer${id}@example.com`,
    country,
    total: Math.round(Math.random() * 50_000) / 100,
    placed: `2025-0${1 + (id % 9)}-${10 + (id % 19)}`,
    vatId: country === "DE" ? "DE123456789" : undefined,
  };
  return Math.random() < mistakeRate ? { ...order, ...pick(mistakes) } : order;
}

/** Made-up orders, at a steady rate, whose share of mistakes comes in waves. */
export function generateOrders({ count, perSecond }: GeneratedSource): Records {
  let made = 0;

  async function* batches(): AsyncGenerator<object[]> {
    let due = performance.now();
    while (made < count) {
      const mistakeRate = 0.02 + 0.1 * Math.sin((made / count) * 3 * Math.PI) ** 4;
      yield Array.from({ length: Math.min(BATCH_SIZE, count - made) }, () => makeOrder(++made, mistakeRate));
      // Time that was lost to a pause is not made up for.
      due = Math.max(due, performance.now() - 50) + (BATCH_SIZE / perSecond) * 1000;
      if (due > performance.now()) await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
    }
  }

  return { batches: batches(), shareRead: () => made / count };
}
