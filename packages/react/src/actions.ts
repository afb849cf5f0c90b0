/** Whether a submit goes to a function, after which React resets the form. React marks those in two ways. */
export function goesToReactAction({ target, submitter }: SubmitEvent): boolean {
  const form = target as Element;
  const action = submitter?.getAttribute("formaction") ?? form.getAttribute("action");
  if (action?.startsWith("javascript:")) return true;
  return !!submitter?.getAttribute("name")?.startsWith("$ACTION_") || !!form.querySelector('input[name^="$ACTION_"]');
}
