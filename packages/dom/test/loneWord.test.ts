import { Interface, Live } from "reliant-type";
import { expect, onTestFinished, test, vi } from "vitest";

test("a lone word gets one warning if it has a text control", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  document.body.innerHTML = `<form>
    <input name="phones.0.number"><input name="phones.1.number">
    <input name="confirm"><input name="role" type="hidden" value="admin"><input name="terms" type="checkbox" value="yes">
  </form>`;
  const schema = Interface({ phones: [{ number: "tel?" }], confirm: "=DELETE", role: "admin", terms: "yes" });
  const form = Live.form(schema, { initialValues: { phones: [{}, {}] } });
  form.bindForm(document.forms[0]);
  form.destroy();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"phones.0.number".*accepts only the text tel/)]]);
});
