import "reflect-metadata";
import { createAwilixAdapter } from "@anywire/awilix";
import { TypeWireContainer, typeWireGroupOf } from "@anywire/core";
import { createInversifyAdapter } from "@anywire/inversify";
import { ResolutionContextProvider, useTypeWire } from "@anywire/react";
import { createTsyringeAdapter } from "@anywire/tsyringe";
import { createContainer } from "awilix";
import { Container } from "inversify";
import { Component, StrictMode, startTransition } from "react";
import { container as globalContainer } from "tsyringe";

const withWires =
  (create) =>
  (...wires) => {
    const container = create();
    typeWireGroupOf(wires).apply(container);
    return container;
  };

export const CONTAINERS = [
  ["built-in", withWires(() => new TypeWireContainer())],
  ["Inversify", withWires(() => createInversifyAdapter(new Container()))],
  ["tsyringe", withWires(() => createTsyringeAdapter(globalContainer.createChildContainer()))],
  ["awilix", withWires(() => createAwilixAdapter(createContainer()))],
];

export const sleep = (ms = 5) => new Promise((resolve) => setTimeout(resolve, ms));

export const app = (container, children) => (
  <StrictMode>
    <ResolutionContextProvider resolutionContext={container}>{children}</ResolutionContextProvider>
  </StrictMode>
);

export function Show({ wire }) {
  return <p>{String(useTypeWire(wire))}</p>;
}

export class Boundary extends Component {
  state = { error: undefined };

  static getDerivedStateFromError(error) {
    return { error };
  }

  render() {
    if (!this.state.error) return this.props.children;
    const clear = () => this.setState({ error: undefined });
    return (
      <button
        type="button"
        onClick={() => (this.props.inTransition ? startTransition(clear) : clear())}
      >
        {this.state.error.message}
      </button>
    );
  }
}
