import { ResolutionContextProvider } from "@anywire/react";
import { type ReactElement, useState } from "react";
import { Activity } from "./activity.js";
import { type Cafe, CONTAINER_NAMES, type ContainerName, openCafe } from "./cafe.js";
import { Special } from "./special.js";
import { Table } from "./table.js";

export function App({ first }: { first: Cafe }): ReactElement {
  const [cafe, setCafe] = useState(first);
  const switchTo = (name: ContainerName): void => {
    if (name === cafe.name) return;
    setCafe(openCafe(name));
    void cafe.close();
  };

  return (
    <main>
      <header>
        <div>
          <h1>Anywire Café</h1>
          <p>The same wires and components, on whichever container you pick.</p>
        </div>
        <nav aria-label="Container">
          {CONTAINER_NAMES.map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === cafe.name}
              onClick={() => switchTo(name)}
            >
              {name}
            </button>
          ))}
        </nav>
      </header>
      <ResolutionContextProvider key={cafe.name} resolutionContext={cafe.container}>
        <Special />
        <Table name="Window table" />
        <Table name="Garden table" />
      </ResolutionContextProvider>
      <Activity events={cafe.events} />
    </main>
  );
}
