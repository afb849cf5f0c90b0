import { createRequire } from "node:module";
import { expect, test } from "vitest";

// Whoever asks for React in this file's process gets version 18: the hooks, Testing Library and react-dom itself.
const require = createRequire(import.meta.url);
for (const name of [
  ...["react", "react/jsx-runtime", "react/jsx-dev-runtime"],
  ...["react-dom", "react-dom/client", "react-dom/server", "react-dom/test-utils"],
]) {
  const older = name.replace(/^[^/]+/, "$&-18");
  require(older);
  require.cache[require.resolve(name)] = require.cache[require.resolve(older)];
}

await import("./fieldError");
await import("./fields");
await import("./hooks");
await import("./kits");
await import("./renders");

test("this is React 18", async () => {
  expect([(await import("react")).version, (await import("react-dom")).version]).toEqual([
    "18.3.1",
    expect.stringMatching(/^18\./),
  ]);
});
