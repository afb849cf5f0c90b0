import { expect, onReact, press, test } from "../support/test.js";
import { expectAdviceToUseControl, setAndReset, typeAndSend } from "./checks.js";

test.use({ entry: "neighbours/pages/mui.jsx" });

onReact(["18", "19.3"], () => {
  for (const [title, form] of [
    ["a registered TextField", "Plain"],
    ["a multiline TextField, which has a hidden textarea too,", "Multiline"],
  ]) {
    test(`${title} sends what is typed and shows what is set`, async ({ page, open, posted }) => {
      await open(form);
      await typeAndSend({ page, posted });
      await setAndReset(page);
    });
  }

  test("a registered TextField with its own state loses no key", async ({ page, open, posted }) => {
    await open("OwnState");
    await typeAndSend({ page, posted });
    await expect(page.locator("output")).toHaveText("Changed");
  });

  test("a registered TextField that puts its text in capitals sends capitals", async ({ page, open, posted }) => {
    await open("OwnState", { capitals: true });
    await typeAndSend({ page, posted }, "abc", "ABC");
  });

  test("a TextField that replaces its inner control keeps the text, and sends the new one", async ({
    page,
    open,
    posted,
  }) => {
    await open("Growing");
    await page.getByRole("textbox").fill("old");
    await press(page, "More room");
    await expect(page.locator("textarea[name]")).toHaveValue("old");
    await page.getByRole("textbox").fill("new");
    await press(page, "Send");
    await expect.poll(posted).toEqual(["text=new"]);
  });

  test("a field of a Dialog that has closed is posted", async ({ page, open, posted }) => {
    await open("InDialog");
    await page.getByRole("textbox").fill("hello");
    await press(page, "Close");
    await expect(page.getByLabel("Text")).not.toBeAttached();
    await press(page, "Send");
    await expect.poll(posted).toEqual(["text=hello"]);
  });

  test("registering a Select warns", async ({ page, open, complaints }) => {
    await open("RegisteredSelect");
    await page.getByRole("combobox").click();
    await page.getByRole("option", { name: "Second" }).click();
    await press(page, "Send");
    await expectAdviceToUseControl(complaints, "text");
  });
});
