import { useState } from "react";
import { Interface, type InferType } from "reliant-type";
import { FieldError, useReliantForm } from "reliant-type/react";

const Receipt = Interface({ note: "string", scan: "file(,5MB)" });

function upload({ note, scan }: InferType<typeof Receipt>, onProgress: (share: number) => void) {
  const body = new FormData();
  body.set("note", note);
  body.set("scan", scan);
  return new Promise<boolean>((resolve) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onloadend = () => resolve(request.status >= 200 && request.status < 300);
    request.open("POST", "/receipts");
    request.send(body);
  });
}

export function Attachment() {
  const [progress, setProgress] = useState(0);
  const form = useReliantForm(Receipt, { onSubmit: send });

  async function send(receipt: InferType<typeof Receipt>): Promise<void> {
    setProgress(0);
    if (!(await upload(receipt, setProgress))) form.setErrors({ "": "The upload failed. Try again." });
  }

  return (
    <form {...form.formProps}>
      <input aria-label="Note" {...form.register("note")} />
      <input aria-label="Scan" type="file" {...form.register("scan")} />
      <FieldError form={form} name="scan" />
      <progress aria-label="Upload" value={progress} />
      <p {...form.errorProps("")}>{form.formError}</p>
      <p role="status">{form.submitStatus === "succeeded" && "Uploaded"}</p>
      <button disabled={form.isSubmitting}>Save</button>
    </form>
  );
}
