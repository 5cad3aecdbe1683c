import type * as z from "zod";
import { isRecord } from "../../format";
import type { PartsJoint } from "../../joint-parts";
import type { Joint } from "../../model";
import { choose, onDemand, refused } from "../fields";
import type { Quantity } from "../fields";
import type { Stock } from "../stock";
import { curveSchema } from "./laws";
import { partsSchema } from "./parts";

type Described = Omit<Joint, "id"> | Omit<PartsJoint, "id">;

export function jointSchema(quantity: Quantity, stock: Stock): z.ZodType<Described> {
  const byParts = onDemand(() => partsSchema(quantity, stock).transform((parts) => ({ parts })));
  const saggingCurve = onDemand(() =>
    curveSchema(quantity, stock, refused("a sagging law cannot have one of its own")),
  );
  const byLaw = onDemand(() =>
    curveSchema(quantity, stock, choose(saggingCurve)).transform(({ sagging, ...hogging }) => ({
      hogging,
      sagging: sagging ?? hogging,
    })),
  );
  return choose<Described>((raw) => (isRecord(raw) && "type" in raw && !("law" in raw) ? byParts() : byLaw()));
}
