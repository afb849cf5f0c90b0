// All the examples are the same booking form, so they are held to the same tests.
import { expect, press, quietTest } from "../support/test.js";
import { startExample } from "./production.js";

export const test = quietTest.extend({
  example: [undefined, { option: true, scope: "worker" }],
  app: [
    async ({ example }, use, { project }) => {
      const app = await startExample(example, project.outputDir);
      await use(app);
      app.stop();
    },
    { scope: "worker", timeout: 900_000 },
  ],
});

const textbox = (page, name) => page.getByRole("textbox", { name, exact: true });
const terms = (page) => page.getByRole("checkbox");

let people = 0;
/** The server keeps its bookings from one test to the next. */
const newAddress = () => `person${++people}@example.com`;

/**
 * @param hydrated waits until the page's script has taken over
 * @param ticket has `choose(page, value)` and `expectChosen(page, value)`
 */
export function testBookingForm({ hydrated, ticket }) {
  async function fillIn(page, email) {
    await textbox(page, "Email").fill(email);
    await ticket.choose(page, "backstage");
    await textbox(page, "Guest 1").fill("Ada");
    await terms(page).check();
  }

  async function expectFilledIn(page, email) {
    await expect(textbox(page, "Email")).toHaveValue(email);
    await ticket.expectChosen(page, "backstage");
    await expect(textbox(page, "Guest 1")).toHaveValue("Ada");
    await expect(terms(page)).toBeChecked();
  }

  const expectBooked = (page, text) => expect(page.getByRole("status")).toHaveText(`Booked: ${text}.`);

  for (const javaScriptEnabled of [true, false]) {
    test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
      test.use({ javaScriptEnabled });

      async function visit(page, app) {
        await page.goto(app.url);
        if (javaScriptEnabled) await hydrated(page);
      }

      test("a blank form shows its errors, and is booked once they are mended", async ({ page, app }) => {
        const posts = [];
        page.on("request", (request) => request.method() === "POST" && posts.push(request));
        await visit(page, app);
        await press(page, "Book");
        await expect(textbox(page, "Email")).toHaveAccessibleDescription("This field is required");
        await expect(textbox(page, "Guest 1")).toHaveAttribute("aria-invalid", "true");
        await expect(terms(page)).toHaveAccessibleDescription(/\w/);
        if (javaScriptEnabled) await expect(textbox(page, "Email")).toBeFocused();

        await fillIn(page, newAddress());
        await press(page, "Book");
        await expectBooked(page, "backstage for Ada");
        expect(posts).toHaveLength(javaScriptEnabled ? 1 : 2);
      });

      test("the server's own error shows, and nothing entered is lost", async ({ page, app }) => {
        const email = newAddress();
        await visit(page, app);
        await fillIn(page, email);
        await press(page, "Book");
        await expectBooked(page, "backstage for Ada");

        await visit(page, app);
        await fillIn(page, email);
        await press(page, "Book");
        await expect(textbox(page, "Email")).toHaveAccessibleDescription("That address has a booking already");
        if (javaScriptEnabled) await expect(textbox(page, "Email")).toBeFocused();
        await expectFilledIn(page, email);

        await textbox(page, "Email").fill(newAddress());
        await press(page, "Book");
        await expectBooked(page, "backstage for Ada");
      });
    });
  }

  test("rows come and go, and a failed submit focuses each fault in turn", async ({ page, app }) => {
    await page.goto(app.url);
    await hydrated(page);
    await textbox(page, "Email").fill(newAddress());
    await textbox(page, "Guest 1").fill("Ada");
    await press(page, "Add a guest");
    await textbox(page, "Guest 2").fill("Grace");
    await press(page, "Add a guest");
    await press(page, "Remove guest 1");

    await press(page, "Book");
    await expect(textbox(page, "Guest 2")).toBeFocused();
    await page.keyboard.type("Edsger");
    await page.keyboard.press("Enter");
    await expect(terms(page)).toBeFocused();
    await page.keyboard.press("Space");
    await press(page, "Book");
    await expectBooked(page, "standard for Grace, Edsger");
  });

  test("what is typed before the script arrives is kept", async ({ page, app }) => {
    let letScriptsThrough;
    const scriptsMayLoad = new Promise((resolve) => (letScriptsThrough = resolve));
    await page.route("**/*.js", (route) => scriptsMayLoad.then(() => route.continue()));
    await page.goto(app.url, { waitUntil: "commit" });
    await textbox(page, "Email").fill(newAddress());
    await textbox(page, "Guest 1").fill("Ada");

    letScriptsThrough();
    await hydrated(page);
    await terms(page).check();
    await press(page, "Book");
    await expectBooked(page, "standard for Ada");
  });
}
