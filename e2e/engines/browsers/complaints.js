// WebDriver has no console events. So outside Chromium, a page notes its complaints where they outlast it, and the
// next command takes them.

/** Runs in the page, before its own scripts. */
export function noteComplaints() {
  if (navigator.userAgent.includes("Chrome")) return;
  const note = (text) => (sessionStorage.complaints = `${sessionStorage.complaints ?? ""}${JSON.stringify(text)},`);
  console.warn = console.error = (...parts) => note(parts.join(" "));
  addEventListener("error", (event) => note(event.error?.message ?? event.message));
  addEventListener("unhandledrejection", (event) => note(event.reason?.message ?? `${event.reason}`));
}

/** Runs in the page. */
export function takeComplaints() {
  if (location.protocol !== "http:") return [];
  const noted = sessionStorage.complaints ?? "";
  sessionStorage.removeItem("complaints");
  return JSON.parse(`[${noted.slice(0, -1)}]`);
}
