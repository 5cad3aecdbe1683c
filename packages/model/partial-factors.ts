import { RECOMMENDED_FACTORS } from "./joint-parts";

/** Apart from the recommended ones, these are recalled and unverified. */
export const FACTOR_SETS = {
  recommended: RECOMMENDED_FACTORS,
  "stability 1.1": { ...RECOMMENDED_FACTORS, gammaM1: 1.1 },
  "CCM 97": { ...RECOMMENDED_FACTORS, gammaM0: 1.1, gammaM1: 1.1 },
};

export type FactorSet = keyof typeof FACTOR_SETS;
