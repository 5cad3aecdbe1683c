export { diffModels } from "./diff";
export type { Change, ModelDiff } from "./diff";
export { compareFigures, FIGURE_KINDS, keyFigures } from "./figures";
export type { FigureKind, FigurePair, KeyFigure } from "./figures";
export { mergeModels } from "./merge";
export type { Choices, Clash, Merge, Side, Versions } from "./merge";
export type { Touched } from "./touched";
