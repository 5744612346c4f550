// A rigid footing. `footing` is /sapata; any other analysis gives `designIsolated` a brief, and calls `footingReport`.
export { LEAST_FOOTING_SIDE } from '../../standards/footings.js';
export { BLINDING } from '../../standards/foundations.js';
export { strapLength, type BarPlace } from './bars.js';
export { briefOf, designIsolated, footingAs, type Footing, type PadSize } from './design.js';
export { describeAllowable, refuseUnknownGround, type GroundInput } from './ground.js';
export { STRIP_RUN, type FootingChoices, type FootingInput, type FootingType } from './input.js';
export { areaOfBase, crestOf, volumeOf } from './pad.js';
export { footing, footingReport, type FootingDetail } from './report.js';
export { FOOTING_DIAMETERS } from './limits.js';
export { reachOf, strapMomentAt, type Strap } from './strap.js';
