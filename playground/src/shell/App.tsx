import { lazy, Suspense, useEffect, useRef } from "react";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { linkTo, onNavigate, usePageName } from "./route";
import { ThemeButton } from "./ThemeButton";

const pages = [
  { name: "forms", title: "Forms", Page: lazy(() => import("../forms/FormsPage")) },
  { name: "schema", title: "Schema", Page: lazy(() => import("../schema/SchemaPage")) },
  { name: "stream", title: "Stream", Page: lazy(() => import("../stream/StreamPage")) },
  { name: "scale", title: "Scale", Page: lazy(() => import("../scale/ScalePage")) },
] as const;

export function App() {
  const pageName = usePageName();
  const current = pages.find(({ name }) => name === pageName) ?? pages[0];
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    document.title = `${current.title} · Reliant playground`;
  }, [current]);

  // As after a page load, reading starts again at the top.
  useEffect(
    () =>
      onNavigate(() => {
        main.current?.focus({ preventScroll: true });
        scrollTo(0, 0);
      }),
    [],
  );

  return (
    <>
      <header className="masthead">
        <button className="skip" onClick={() => main.current?.focus()}>
          Skip to the content
        </button>
        <div className="brand">
          <img src="./icon.svg" alt="" width={24} height={24} />
          <span>Reliant</span>
        </div>
        <nav aria-label="Pages">
          {pages.map(({ name, title }) => (
            <a key={name} href={linkTo(name)} aria-current={name === current.name ? "page" : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <ThemeButton />
      </header>
      <main ref={main} tabIndex={-1}>
        <ErrorBoundary input={current}>
          <Suspense>
            <current.Page />
          </Suspense>
        </ErrorBoundary>
      </main>
    </>
  );
}
