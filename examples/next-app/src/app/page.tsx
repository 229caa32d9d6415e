import type { ReactNode } from "react";

export default function Home(): ReactNode {
  return <p>Pick a shop. Each has a scope of its own, and so its own cart.</p>;
}
