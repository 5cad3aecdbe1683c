import type * as z from "zod";
import { isRecord } from "../../format";
import type { PartsJoint } from "../../joint-parts";
import type { Joint } from "../../model";
import { choose, refused } from "../fields";
import type { Quantity } from "../fields";
import type { Stock } from "../stock";
import { curveSchema } from "./laws";
import { partsSchema } from "./parts";

type Described = Omit<Joint, "id"> | Omit<PartsJoint, "id">;

/** The schemas are large, so each is built only for a model that needs it. */
export function jointSchema(quantity: Quantity, stock: Stock): z.ZodType<Described> {
  let byLaw: z.ZodType<Described> | undefined;
  let byParts: z.ZodType<Described> | undefined;
  return choose((raw) => {
    if (isRecord(raw) && "type" in raw && !("law" in raw))
      return (byParts ??= partsSchema(quantity, stock).transform((parts) => ({ parts })));
    const saggingCurve = choose(() =>
      curveSchema(quantity, stock, refused("a sagging law cannot have one of its own")),
    );
    return (byLaw ??= curveSchema(quantity, stock, saggingCurve).transform(({ sagging, ...hogging }) => ({
      hogging,
      sagging: sagging ?? hogging,
    })));
  });
}
