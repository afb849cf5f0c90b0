// Routers post a form from their own submit listener, without asking whether the submit was prevented.
import { parseFormData } from "reliant-type";
import { expect, onReact, press, test } from "../support/test.js";
import { initialValues, Post } from "./pages/post.js";

function postsOnlyWhatIsValid(title, props) {
  for (const schema of ["plain", "slow"]) {
    test(`${title}, with a ${schema} check, posts a valid form once and no other`, async ({ page, open, posted }) => {
      await open("SignUp", { ...props, schema });
      const name = page.getByLabel("Name");

      await press(page, "Send");
      await expect(name).toHaveAccessibleDescription("This field is required");
      await expect(name).toBeFocused();

      if (schema === "slow") {
        await name.fill("taken");
        await name.press("Enter");
        await expect(name).toHaveAccessibleDescription("That name is taken");
      }

      await name.fill("Ada");
      await name.press("Enter");
      await expect(page.locator("output")).toHaveText("Saved");

      // A post too many would have arrived before this one.
      await name.fill("Grace");
      await press(page, "Send");
      await expect.poll(posted).toEqual(["name=Ada&button=send", "name=Grace&button=send"]);
    });
  }
}

function postsTheOutput(title, props) {
  test(`${title} posts the page's output, with the button that was pressed`, async ({ page, open, site }) => {
    await open("Post", props);
    const summary = page.getByLabel("Summary");
    const sent = () => site.posts.map((body) => parseFormData(Post, body)).map(({ data, reply }) => data ?? reply);

    await press(page, "Publish");
    await expect(summary).toHaveAccessibleDescription("This field is required");

    await summary.fill("News");
    await press(page, "Publish");
    const published = { ...initialValues, intent: "publish", summary: "News" };
    await expect.poll(sent).toEqual([published]);
    await expect(page.locator("output")).toHaveText("Saved");

    await press(page, "Save a draft");
    await expect.poll(sent).toEqual([published, { ...initialValues, intent: "draft", summary: null }]);
  });
}

test.describe("React Router", () => {
  test.use({ entry: "neighbours/pages/router.jsx" });
  onReact(["18", "19.3"], () => {
    postsOnlyWhatIsValid("<Form>");
    postsOnlyWhatIsValid("<fetcher.Form>", { fetches: true });
    postsTheOutput("<Form>");
  });
});

test.describe("htmx", () => {
  test.use({ entry: "neighbours/pages/htmx.js" });
  for (const attribute of ["hx-post", "hx-boost"]) {
    for (const first of ["htmx", "Reliant"]) postsOnlyWhatIsValid(`${attribute}, ${first} first`, { attribute, first });
    postsTheOutput(attribute, { attribute });
  }
});
