import type { WallResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable } from "./text-table";

/** Empty for a method that does not push the wall over. */
export function pushoverLines({ pushover }: Pick<WallResult, "pushover">, { length, force }: Units): string[] {
  if (!pushover) return [];
  const { curve, limitStep, events, kappa, ductility, hasFallen, connections, screws, direction, otherWay } = pushover;
  const last = curve.length - 1;
  const stages = [...events, { step: limitStep, text: "Strength" }, { step: last, text: "End of the push" }];
  return [
    "",
    ...(otherWay === null
      ? []
      : [
          `Pushed to the ${direction}, its weaker way. The other way it carries ${formatNumber(otherWay, 3)} ${force}.`,
        ]),
    `Ductility ${hasFallen ? "" : "at least "}${formatNumber(ductility, 2)}, by EEEP. Fitted factor: ${kappa === null ? "none" : `κ = ${formatNumber(kappa, 2)}`}.`,
    `Up to the strength, a chord carries ${formatNumber(pushover.chordCompression, 3)} ${force} in compression.`,
    ...textTable(
      ["Event", `displacement [${length}]`, `force [${force}]`],
      stages.sort((a, b) => a.step - b.step).map(({ step, text }) => [text, ...curve[step]]),
    ),
    ...textTable(
      [
        "Screws, at the strength",
        "from",
        `peak [${force}]`,
        `at [${length}]`,
        "places",
        "past peak",
        `most slip [${length}]`,
      ],
      connections.map(({ connection, basis, strength, slipAtPeak }, law) => {
        const slips = screws.flatMap((screw) => (screw.law === law ? screw.slip : []));
        const past = slips.filter((slip) => slip > slipAtPeak).length;
        return [connection, basis.replace("-", " "), strength, slipAtPeak, slips.length, past, Math.max(...slips)];
      }),
    ),
  ];
}
