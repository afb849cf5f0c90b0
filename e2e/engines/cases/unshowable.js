/* global probe */
// The store has a value that its control cannot show as it is.
import { expect, test } from "../../forms/harness.js";

export function unshowable() {
  test("when a select's options are replaced, what it shows is sent", async ({ open }) => {
    const { page, control, press, submit } = await open("choices");
    await expect(control("city")).toHaveValue("Oslo");
    await press("Change");
    await expect(page.locator("option:first-child")).toHaveText("Rome");
    expect((await submit()).city ?? "").toBe(await control("city").inputValue());
    await control("city").selectOption("Milan");
    expect(await submit()).toEqual({ city: "Milan" });
  });

  test("a select's option may come after its value", async ({ open }) => {
    const { page, control, press, submit } = await open("choices");
    await page.evaluate(() => probe.store.setValue("city", "Milan"));
    await press("Change");
    await expect(control("city")).toHaveValue("Milan");
    expect(await submit()).toEqual({ city: "Milan" });
  });

  /** Chromium says so when a control is given text that it cannot show, as a framework's markup may do. */
  const isOwn = (complaint) => !complaint.includes("does not conform to the required format");

  test("a time control shows 9:30, and sends what it shows", async ({ open }) => {
    const { page, control, submit, takeComplaints } = await open("time");
    await expect(control("time")).toHaveValue("09:30");
    expect(await submit()).toEqual({ time: "09:30" });
    await page.evaluate(() => probe.store.setValue("time", "teatime"));
    await expect(control("time")).toHaveValue("");
    expect(await submit()).toEqual({});
    expect((await takeComplaints()).filter(isOwn)).toEqual([]);
  });

  // Firefox and WebKitGTK have no month control.
  test("a month control shows a date, and gives one", { tag: "@chromium" }, async ({ open }) => {
    const { control, fill, submit, takeComplaints } = await open("month");
    await expect(control("month")).toHaveValue("2024-05");
    expect(await submit()).toEqual({ month: new Date("2024-05-01") });
    await fill({ month: "2025-02" });
    expect(await submit()).toEqual({ month: new Date("2025-02-01") });
    expect((await takeComplaints()).filter(isOwn)).toEqual([]);
  });
}
