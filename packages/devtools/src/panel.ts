import type { FormInspector } from "@reliant/live";
import { controlsView, surveyControls } from "./controlsView";
import { editView } from "./editView";
import { fieldsView } from "./fieldsView";
import { element, patchChildren, type Content } from "./markup";
import { Pager } from "./pager";
import { statusBadge, submitView } from "./submitView";

const section = (title: string, ...content: Content[]): HTMLElement =>
  element("details", { open: "" }, element("summary", {}, title), ...content);

function fillWith(slot: Element, content: readonly Content[]): void {
  patchChildren(slot, [...element("div", {}, ...content).childNodes]);
}

/** The panel's elements, and what the person has opened, searched for and turned to. */
export class Panel {
  readonly panelElement: HTMLElement;
  private readonly toggleButton = element("button", { type: "button", "aria-expanded": "true" }, "Reliant devtools");
  private readonly searchBox = element("input", {
    type: "search",
    "aria-label": "Find a field",
    placeholder: "Find a field",
  });
  private readonly statusSlot = element("span");
  private readonly submitSlot = element("div");
  private readonly editSlot = element("div");
  private readonly fieldsSlot = element("div");
  private readonly controlsSlot = element("div");
  private readonly sections = element(
    "div",
    { class: "panel-sections" },
    section("Fields", this.searchBox, this.fieldsSlot),
    section("What did the last edit do?", this.editSlot),
    section("Why can't this be submitted?", this.submitSlot),
    section("What is not connected?", this.controlsSlot),
  );
  private readonly issuePager = new Pager("issues", 10);
  private readonly fieldPager = new Pager("fields", 25);
  private readonly expandedNames = new Set<string>();

  /** A panel that `floats` lies over a corner of the page. */
  constructor(
    private readonly inspector: FormInspector,
    floats: boolean,
  ) {
    this.panelElement = element(
      "section",
      { class: floats ? "devtools-panel is-floating" : "devtools-panel", "aria-label": "Reliant devtools", lang: "en" },
      element("div", { class: "panel-bar" }, this.toggleButton, this.statusSlot),
      this.sections,
    );
    this.panelElement.addEventListener("click", (event) => this.handleClick(event));
    this.panelElement.addEventListener("keydown", (event) => this.handleKey(event));
    this.searchBox.addEventListener("input", (event) => {
      // The panel may be inside a form, which should not take this for an edit.
      event.stopPropagation();
      this.fieldPager.rewind();
      this.draw();
    });
  }

  draw(): void {
    const { inspector } = this;
    // The survey comes first, since it may find a password.
    const unbound = surveyControls(inspector);
    const names = inspector.lookAtFields();
    const obstacles = inspector.listObstacles();
    fillWith(this.statusSlot, [statusBadge(obstacles)]);
    if (this.sections.hidden) return;
    const query = this.searchBox.value.trim().toLowerCase();
    const matches = names.filter((name) => name.toLowerCase().includes(query));
    fillWith(this.fieldsSlot, fieldsView(inspector, matches, this.expandedNames, this.fieldPager));
    fillWith(this.editSlot, editView(inspector.lastEdit, names));
    fillWith(this.submitSlot, submitView(obstacles, this.issuePager));
    fillWith(this.controlsSlot, controlsView(inspector, unbound));
  }

  private setOpen(isOpen: boolean): void {
    this.sections.hidden = !isOpen;
    this.toggleButton.setAttribute("aria-expanded", `${isOpen}`);
  }

  private handleClick({ target }: Event): void {
    const button = (target as Element).closest("button");
    if (!button) return;
    const fieldName = button.getAttribute("data-explain");
    const pager = [this.issuePager, this.fieldPager].find(
      ({ subject }) => subject === button.getAttribute("data-pager"),
    );
    if (pager) pager.turnBy(Number(button.getAttribute("data-pages")));
    else if (fieldName === null) this.setOpen(!!this.sections.hidden);
    else if (!this.expandedNames.delete(fieldName)) this.expandedNames.add(fieldName);
    this.draw();
  }

  private handleKey(event: KeyboardEvent): void {
    // In a search box that has text, Escape clears the text.
    if (event.key !== "Escape" || this.sections.hidden || (event.target === this.searchBox && this.searchBox.value))
      return;
    event.stopPropagation();
    this.setOpen(false);
    this.toggleButton.focus();
  }
}
