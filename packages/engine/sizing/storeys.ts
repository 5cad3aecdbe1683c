/** The checks take an earthquake's forces alone. A sized frame must keep within its limits on sway too. */
import { lookUp, situationsOf } from "@fixity/model";
import type { ChecksAnalysis } from "@fixity/model";
import type { Judged } from "../checks/outcome";
import type { Context } from "../context";
import { earthquakeOf } from "../seismic/earthquake";

/** Past this, neither code allows the forces of a first-order analysis, however amplified. */
const MOST_THETA = 0.2;

export type StoreyCheck = Judged & { name: string; utilisation: number };

export function checkStoreys(context: Context, { loads }: ChecksAnalysis, tick: () => void): StoreyCheck[] {
  const { model } = context;
  const ids = new Set(situationsOf(model, loads).flatMap(({ earthquake }) => earthquake?.analysis ?? []));
  return [...ids].flatMap((load) => {
    const spectrum = lookUp(model.analyses, load);
    const storeys = spectrum.type === "spectrum" ? earthquakeOf(context, spectrum, tick).storeys : [];
    return storeys.flatMap(({ storey, direction, utilisation: drift, theta }) =>
      Object.entries({ "seismic drift": drift ?? 0, "P-Δ": theta / MOST_THETA }).map(
        ([governing, utilisation]): StoreyCheck => ({
          ...{ name: `storey ${storey} along ${direction}`, governing, utilisation, load },
          outcome: utilisation > 1 ? "fails" : "passes",
        }),
      ),
    );
  });
}
