// #region main
import { bootstrapApplication } from "@angular/platform-browser";
import { provideWires } from "@anywire/angular";
import { specialWire, tabWire } from "@example/cafe";
import { CafePage } from "./cafe-page";

bootstrapApplication(CafePage, { providers: [provideWires([tabWire, specialWire])] });
// #endregion
