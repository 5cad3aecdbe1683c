import type { Units } from "../units";
import type { AdvancedContext } from "./advanced-analyses";
import type { Stock } from "./stock";

export interface AnalysisContext extends AdvancedContext {
  document: Record<string, unknown>;
  units: Units;
  stock: Stock;
  jointIds: ReadonlySet<string>;
  wallIds: ReadonlySet<string>;
  plane: boolean;
  loadIds: ReadonlySet<string>;
  setIds: ReadonlySet<string>;
}
