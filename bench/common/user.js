export const userDefinition = () => ({
  id: "uuid",
  email: "email",
  name: "string(2,50)",
  age: "int(18,120)",
  role: "admin|member|guest",
  website: "url?",
  active: "boolean",
  tags: "string[](,10)",
  address: { street: "string!", city: "string!", zip: "string(/^\\d{5}$/)" },
});

/** A valid user, different for each number. */
export const userAt = (index) => ({
  id: `3f2b8c1e-9d4a-4b6f-8a57-${index.toString(16).padStart(12, "0")}`,
  email: `user${index}@example.com`,
  name: `User ${index}`,
  age: 18 + (index % 80),
  role: ["admin", "member", "guest"][index % 3],
  website: `https://example.com/users/${index}`,
  active: index % 2 === 0,
  tags: ["news", "offers"],
  address: { street: `${index} High Street`, city: "Springfield", zip: `${10000 + (index % 90000)}` },
});
