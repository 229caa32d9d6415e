// #region main
import { appOf } from "@anywire/core/checked";
import { wirePlugin } from "@anywire/vue";
import { specialWire, tabWire } from "@example/cafe";
import { createApp } from "vue";
import CafePage from "./CafePage.vue";
import "@example/cafe/style.css";

createApp(CafePage)
  .use(wirePlugin(appOf([tabWire, specialWire])))
  .mount("#root");
// #endregion
