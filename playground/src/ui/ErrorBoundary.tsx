import { Component, type ReactNode } from "react";
import { messageOf } from "./format";

interface Props {
  /** What the children are made from. When it changes, they get another try. */
  input: unknown;
  children: ReactNode;
}

/** Says what went wrong in place of its children, so that the rest of the page goes on working. */
export class ErrorBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  override componentDidUpdate(before: Props) {
    if (before.input !== this.props.input && this.state.message !== undefined) this.setState({ message: undefined });
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <p className="notice bad" role="alert">
        This could not be shown: {this.state.message}
      </p>
    );
  }
}
