export { bothDirections, combiner, correlation } from "./combine";
export { amplificationFor, driftLimitOf, pDeltaOf } from "./drift-rules";
export { behaviourFactor, spectralValue } from "./spectra";
export { empiricalPeriod, longestStaticPeriod, RPA_MINIMUM, staticShares } from "./static-force";
