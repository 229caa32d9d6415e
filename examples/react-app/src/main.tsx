import "reflect-metadata";
import "@example/cafe/style.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app.js";
import { openCafe } from "./cafe.js";

const first = openCafe("Built-in");

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App first={first} />
  </StrictMode>,
);
