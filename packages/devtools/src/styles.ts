import { element } from "./markup";

// `all: initial` stops what the page's text would hand down. Only its colour scheme is taken over.
const styles = `
.devtools-panel {
  all: initial;
  --surface: light-dark(#ffffff, #161b1d);
  --sunken: light-dark(#f3f5f4, #20272a);
  --line: light-dark(#e0e5e3, #2a3235);
  --edge: light-dark(#8a9592, #66737a);
  --quiet: light-dark(#586562, #9aa7a6);
  --accent: light-dark(#0b7468, #4fd1bc);
  --wash: light-dark(#e8f6f3, #152e2c);
  display: flex;
  flex-direction: column;
  color-scheme: inherit;
  background: var(--surface);
  color: light-dark(#17211f, #e6ebea);
  font: 13px/1.5 system-ui, sans-serif;
  overflow-wrap: anywhere;
}
.is-floating {
  color-scheme: light dark;
  position: fixed;
  inset: auto 12px 12px auto;
  z-index: 2147483647;
  max-width: calc(100vw - 24px);
  max-height: min(720px, 100vh - 24px);
  overflow: hidden;
  border: 1px solid var(--edge);
  border-radius: 8px;
  box-shadow: 0 6px 24px #0003;
}
.is-floating .panel-sections { width: 480px; max-width: 100%; overflow-y: auto; }
.panel-bar { display: flex; gap: 16px; align-items: center; justify-content: space-between; padding: 8px 16px; }
.panel-bar button, summary { font-weight: 600; }
.status-badge { padding: 2px 8px; border-radius: 10px; background: var(--sunken); white-space: nowrap; }
details { padding: 0 16px; border-top: 1px solid var(--line); }
details[open] { padding-bottom: 10px; }
summary { padding: 8px 0; cursor: pointer; }
button { min-height: 24px; padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: start; cursor: pointer; }
button[aria-expanded]::before {
  content: "";
  display: inline-block;
  margin-right: 6px;
  border: 4px solid transparent;
  border-left: 6px solid var(--quiet);
  border-right: 0;
}
button[aria-expanded="true"]::before { rotate: 90deg; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
input { box-sizing: border-box; width: 100%; padding: 4px 8px; border: 1px solid var(--edge); border-radius: 6px; background: none; color: inherit; font: inherit; }
::placeholder { color: var(--quiet); }
code, tbody th { font: 12px/1.5 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
code { white-space: pre-wrap; unicode-bidi: isolate; }
p, ul, dl, dd { margin: 0; padding: 0; }
li { list-style: none; padding: 1px 0; }
table { width: 100%; margin-top: 4px; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 3px 6px; text-align: start; vertical-align: baseline; }
thead th { color: var(--quiet); font-weight: 500; }
tbody { border-top: 1px solid var(--line); }
.was-checked tr:first-child { background: var(--wash); box-shadow: inset 3px 0 var(--accent); }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 12px; align-items: baseline; margin-bottom: 4px; padding: 8px 10px; border-radius: 6px; background: var(--sunken); }
dt, .is-quiet { color: var(--quiet); }
.is-bad { color: light-dark(#b92b27, #ff9189); }
.is-busy { color: light-dark(#8a5300, #f0bd6a); }
.is-good { color: var(--accent); }
.page-turner { display: flex; gap: 8px; align-items: center; justify-content: space-between; margin-top: 6px; }
.page-turner button { color: var(--accent); }
.page-turner [aria-disabled="true"] { color: var(--quiet); cursor: default; }
`;

/** Styles the panel. A content security policy may refuse a `<style>`, so that is only for a DOM without adopted sheets. */
export function addStyles(shadow: ShadowRoot): void {
  if (!shadow.adoptedStyleSheets) return shadow.append(element("style", {}, styles));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  shadow.adoptedStyleSheets = [sheet];
}
