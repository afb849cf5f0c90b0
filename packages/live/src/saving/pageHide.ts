/** Calls `listener` when the page is hidden or left, which is the last that a page can count on. */
export function onPageHide(listener: (isClosing: boolean) => void): () => void {
  if (typeof document === "undefined") return () => {};
  const hear = (event: Event): void => {
    if (event.type === "pagehide" || document.visibilityState === "hidden") listener(event.type === "pagehide");
  };
  const page = document.defaultView;
  document.addEventListener("visibilitychange", hear);
  page?.addEventListener("pagehide", hear);
  return () => {
    document.removeEventListener("visibilitychange", hear);
    page?.removeEventListener("pagehide", hear);
  };
}
