import { useSyncExternalStore } from "react";

/** The place that the address names: `#/page?params`. A browser sends none of it to a server. */
export interface Route {
  readonly page: string;
  readonly params: URLSearchParams;
}

export function currentRoute(): Route {
  const [, page = "", query] = /^#\/([^?]*)(.*)$/.exec(location.hash) ?? [];
  return { page, params: new URLSearchParams(query) };
}

export function linkTo(page: string, params?: Record<string, string>): string {
  return params ? `#/${page}?${new URLSearchParams(params)}` : `#/${page}`;
}

/** Calls `listener` when the visitor follows a link or goes back. Gives the function that unsubscribes. */
export function onNavigate(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export const usePageName = (): string => useSyncExternalStore(onNavigate, () => currentRoute().page);
