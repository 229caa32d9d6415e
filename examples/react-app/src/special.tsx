import { useTypeWire } from "@anywire/react";
import { specialWire } from "@example/cafe";
import { type ReactElement, Suspense } from "react";
import { ErrorBoundary, type FallbackProps } from "react-error-boundary";

export function Special(): ReactElement {
  return (
    <section className="wide" aria-label="Today's special">
      <h2>Today's special</h2>
      <p className="hint">A singleton that fails the first time, under an error boundary.</p>
      <ErrorBoundary FallbackComponent={Failure}>
        <Suspense fallback={<p className="row loading">Asking the kitchen…</p>}>
          <Dish />
        </Suspense>
      </ErrorBoundary>
    </section>
  );
}

function Dish(): ReactElement {
  return <p className="row dish">{useTypeWire(specialWire)}</p>;
}

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactElement {
  return (
    <p className="row failure" role="alert">
      {(error as Error).message}
      <button type="button" onClick={() => resetErrorBoundary()}>
        Try again
      </button>
    </p>
  );
}
