export const STARTER = `{
  name: "string(2,50)",
  email: "email",
  ticket: "standard|student|team",
  // These two show only when they apply.
  university: "when ticket=student *? string!",
  seats: "when ticket=team *? int(2,20) : =1",
  workshops: "(forms|streams|types)[](,2)",
  "invoice?": {
    company: "string!",
    postcode: "string(/^[0-9]{5}$/)",
  },
  acceptTerms: "boolean!",
}
`;

export const SAMPLE = `{
  "id": 1042,
  "email": "ada@example.com",
  "website": "https://example.com",
  "joined": "2024-05-03",
  "tags": ["early", "beta"],
  "address": { "city": "London", "verified": true }
}`;
