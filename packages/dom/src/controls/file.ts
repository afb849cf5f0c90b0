import { isFile } from "@reliant/core/values";
import { listOf } from "@reliant/live";
import type { ControlKind } from "./control";

/** An `<input type="file">`. */
export const file: ControlKind = {
  shown: (control) => [...control.files!],
  write(control, value) {
    const files = listOf(value).filter((one): one is File => isFile(one) && "name" in one);
    if (!files.length) control.value = "";
    else if (typeof DataTransfer === "function") {
      const transfer = new DataTransfer();
      for (const one of files) transfer.items.add(one);
      control.files = transfer.files;
    }
    // A page shows a stored file in its own way, by a link or a preview.
    return true;
  },
  markup: () => [],
  differsFromMarkup: (control) => !!control.value,
  reset(control) {
    control.value = "";
  },
};
