// The page is bundled, so it can share the core's colours without the core exporting them.
export {
  COLOURS,
  captionOf,
  categoryOf,
  PROBLEM_COLOUR,
  remarkOn,
  TEXT_COLOUR,
} from "../../../core/src/diagnostics/appearance.js";
