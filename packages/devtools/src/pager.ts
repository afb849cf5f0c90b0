import { element, type Content } from "./markup";

/** Shows a long list one page at a time, so that the work of drawing does not grow with the form. */
export class Pager {
  private pageIndex = 0;

  /** `subject` is what is listed, in the plural. */
  constructor(
    readonly subject: string,
    private readonly pageSize: number,
  ) {}

  turnBy(pages: number): void {
    this.pageIndex += pages;
  }

  rewind(): void {
    this.pageIndex = 0;
  }

  /** The items of the current page, and the buttons that lead to the others. */
  pageOf<Item>(items: readonly Item[]): [onPage: Item[], buttons: Content] {
    const { subject, pageSize } = this;
    const lastIndex = Math.max(0, Math.ceil(items.length / pageSize) - 1);
    this.pageIndex = Math.max(0, Math.min(this.pageIndex, lastIndex));
    const offset = this.pageIndex * pageSize;
    const onPage = items.slice(offset, offset + pageSize);
    // A button that is really disabled would lose the focus.
    const button = (label: string, pages: number, isAtEnd: boolean): HTMLElement =>
      element(
        "button",
        { type: "button", "data-pager": subject, "data-pages": `${pages}`, "aria-disabled": `${isAtEnd}` },
        `${label} ${subject}`,
      );
    const buttons = element(
      "p",
      { class: "page-turner" },
      button("Previous", -1, !this.pageIndex),
      `${offset + 1} to ${offset + onPage.length} of ${items.length}`,
      button("Next", 1, this.pageIndex === lastIndex),
    );
    return [onPage, lastIndex > 0 && buttons];
  }
}
