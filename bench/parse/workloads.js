// The data of each workload: `at(index)` is a valid record, and each of `faults` spoils one in a way that every
// library must notice, so that no schema here gets away with checking less.
import { userAt } from "../common/user.js";

export const workloads = {
  plain: {
    title: "9 plain fields",
    count: 256,
    at: (index) => ({
      id: index,
      title: `Article ${index}`,
      body: `Text ${index}. `.repeat(20),
      score: index / 8 + 0.01,
      offset: -1 - index,
      published: index % 2 === 0,
      author: `Author ${index % 17}`,
      views: index * 31,
      pinned: index % 5 === 0,
    }),
    faults: [{ id: "1" }, { title: 1 }, { score: NaN }, { published: "yes" }, { author: undefined }, { pinned: null }],
  },
  user: {
    title: "a user with formats",
    count: 256,
    at: userAt,
    faults: [
      { id: "3f2b8c1e" },
      { email: "user.example.com" },
      { name: "U" },
      { name: "U".repeat(51) },
      { age: 17 },
      { age: 121 },
      { age: 20.5 },
      { role: "owner" },
      { website: "not a link" },
      { tags: [1] },
      { tags: Array(11).fill("news") },
      { address: { street: "", city: "Springfield", zip: "12345" } },
      { address: { street: "High Street", city: "Springfield", zip: "1234" } },
    ],
  },
  order: {
    title: "an order of 100 rows",
    count: 32,
    at: (index) => ({
      id: `order-${index}`,
      paid: index % 2 === 0,
      rows: Array.from({ length: 100 }, (_, row) => ({
        sku: `SKU-${index}-${row}`,
        quantity: 1 + ((index + row) % 9),
        price: row + 0.99,
      })),
    }),
    faults: [{ sku: 1 }, { quantity: 0 }, { quantity: 1.5 }, { price: -1 }].map((fault) => ({
      rows: [{ sku: "SKU", quantity: 1, price: 1, ...fault }],
    })),
  },
  // Peers have no conditions, and say this with a discriminated union: their fastest way.
  conditions: {
    title: "an account with conditions",
    count: 256,
    at: (index) =>
      index % 2
        ? { kind: "personal", name: `Person ${index}`, vatId: null, age: 18 + (index % 80) }
        : { kind: "business", name: `Firm ${index}`, vatId: `DE${100000000 + index}`, seats: 1 + index },
    faults: [
      { kind: "charity" },
      { vatId: null },
      { vatId: "DE1" },
      { seats: 0 },
      { seats: undefined },
      { kind: "personal", age: 30 },
      { kind: "personal", vatId: null, age: 17 },
    ],
  },
};

export function userWithThreeErrors(index) {
  const user = userAt(index);
  return { ...user, email: `user${index}.example.com`, age: index % 18, address: { ...user.address, zip: `${index}` } };
}

/** Records as they come from a request: through JSON, so that their strings are flat. */
export const records = (count, at) =>
  JSON.parse(JSON.stringify(Array.from({ length: count }, (_, index) => at(index))));
