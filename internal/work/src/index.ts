export { admitJob, isFinishing, tooLate } from "./admission.js";
export { Exchange } from "./exchange.js";
export { currentCallers, currentFrame, inFrame, outsideFrames } from "./frame.js";
export { giveScope, labelOfRequest, scopeGivenTo } from "./request.js";
export { whenOver } from "./response-events.js";
export { isOfTheResult } from "./response-head.js";
export {
  checkedDuration,
  LONGEST_TIMER,
  overridden,
  type Settings,
  settingsOf,
} from "./settings.js";
export { shared } from "./shared.js";
export { Work } from "./work.js";
