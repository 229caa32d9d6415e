import { Component, startTransition, useState } from "react";
import { createRoot } from "react-dom/client";
import { useUpSlice } from "./clock.js";
import { app } from "./support.js";

const visible = (node) =>
  node.style?.display === "none" ? "" : (node.data ?? [...node.childNodes].map(visible).join(""));

/** Mounts `view(state)` under StrictMode, without `act`. */
export function stage(container, view, first = undefined, parent = document.body) {
  const element = parent.appendChild(document.createElement("div"));
  const root = createRoot(element);
  const page = {
    set: undefined,
    go: (state) => startTransition(() => page.set(state)),
    text: () => visible(element),
    unmount: () => root.unmount(),
  };
  function App() {
    const [state, set] = useState(first);
    page.set = set;
    return view(state);
  }
  root.render(app(container, <App />));
  return page;
}

export function Slow() {
  useUpSlice();
  return null;
}

/** Shows an error's message, and puts what resets it in `handle.reset`. */
export class Catch extends Component {
  state = { error: undefined };

  static getDerivedStateFromError(error) {
    return { error };
  }

  componentDidCatch(error) {
    this.props.onCatch?.(error);
    if (this.props.handle) this.props.handle.reset = () => this.setState({ error: undefined });
  }

  render() {
    return this.state.error ? <b>{this.state.error.message}</b> : this.props.children;
  }
}

/** React logs, and in 18 rethrows to the window, each error that a boundary catches. */
export function silenceCaughtErrors() {
  console.error = () => {};
  globalThis.window?.addEventListener("error", (event) => event.preventDefault());
}
