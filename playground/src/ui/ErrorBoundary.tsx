import { Component, type ReactNode } from "react";
import { messageOf } from "./format";

/** Says what went wrong in place of its children, so that the rest of the page goes on working. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <p className="notice bad" role="alert">
        This page stopped working: {this.state.message}. Reload to try again.
      </p>
    );
  }
}
