export { combiner, correlation } from "./combine";
export { behaviourFactor, spectralValue } from "./spectra";
