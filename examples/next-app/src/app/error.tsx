"use client";

import type { ReactNode } from "react";

export default function Failed({ error, reset }: { error: Error; reset(): void }): ReactNode {
  return (
    <section>
      <p>{error.message}</p>
      <button type="button" onClick={reset}>
        Try again
      </button>
    </section>
  );
}
