import { callAll, callsTo, listen } from "../store/listeners";

/** A snapshot that stays the same object until something in it changes, and those who follow it. */
export class Observable<State extends object> {
  private readonly listeners = new Set<(state: State) => void>();

  constructor(public state: State) {}

  readonly subscribe = (listener: (state: State) => void): (() => void) => listen(this.listeners, listener);

  set(changes: Partial<State>): void {
    const parts = Object.keys(changes) as (keyof State)[];
    if (parts.every((part) => changes[part] === this.state[part])) return;
    this.state = { ...this.state, ...changes };
    callAll(callsTo(this.listeners, this.state));
  }
}
