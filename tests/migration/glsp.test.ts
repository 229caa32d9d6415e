import { prove } from "./proof.js";

prove("glsp");
