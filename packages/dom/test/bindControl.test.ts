import { Interface, Live } from "reliant-type";
import { describe, expect, test } from "vitest";

const find = (selector) => document.querySelector(selector);

function page(html) {
  document.body.innerHTML = `<form>${html}</form>`;
  return document.forms[0];
}

describe("bindControl", () => {
  const Story = Interface({ story: "string(5,)", title: "string!" });
  const html = `<div id="editor"><button type="button">Bold</button><div id="text" tabindex="0"></div></div>
    <p data-error-for="story"></p><input name="title">`;
  const ariaOf = (element) => ["aria-invalid", "aria-describedby"].map((name) => element.getAttribute(name));

  test("a widget takes the focus and has ARIA, until it is valid or unbound", async () => {
    const form = Live.form(Story);
    form.bindForm(page(html));
    const unbind = form.bindControl("story", { element: find("#editor") });
    await form.submit();
    expect([document.activeElement.id, ...ariaOf(find("#text"))]).toEqual(["text", "true", find("p").id]);
    form.store.setValue("story", "Once upon a time");
    expect(ariaOf(find("#text"))).toEqual([null, null]);
    form.store.setValue("story", "");
    unbind();
    expect([...ariaOf(find("#text")), form.focus("story")]).toEqual([null, null, false]);
  });

  test("its own focus is used, and only leaving all of it shows its error", () => {
    page(html);
    const form = Live.form(Story);
    form.bindControl("story", { element: find("#editor"), focus: () => find("button").focus() });
    expect([form.focus("story"), document.activeElement.localName]).toEqual([true, "button"]);
    find("#text").focus();
    expect(find("p").textContent).toBe("");
    find("input").focus();
    expect(find("p").textContent).toBe("This field is required");
  });

  test("a wrong path, a missing element and an unknown option are clear errors", () => {
    const { bindControl } = Live.form(Story);
    expect(() => bindControl("stroy", { element: document.body })).toThrow(/stroy/);
    expect(() => bindControl("story", document.body)).toThrow(/element/);
    expect(() => bindControl("story", { element: document.body, focsu() {} })).toThrow(/focsu/);
  });
});
