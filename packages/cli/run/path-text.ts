/** Collapse and fire, for reading in a terminal. */
import type {
  CollapseResult,
  FireCheckResult,
  FireProtectionResult,
  FireResistanceResult,
  SimpleLimit,
} from "@fixity/engine";
import { DIMENSIONS, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable, threeDecimals } from "./text-table";

const whole = (value: number | null) => (value === null ? null : Math.floor(value));

export const collapseLines = ({ events, path, limitStep, tracked }: CollapseResult, units: Units) => [
  ...textTable(
    ["Event", "factor"],
    events.map(({ text, factor }) => [text, factor]),
  ),
  ...textTable(
    ["At the limit", `x [${units.length}]`, `${tracked.component} [${units.length}]`],
    [[tracked.member, tracked.x, path[limitStep].displacement]],
  ),
];

export function resistanceLines(result: FireResistanceResult, units: Units): string[] {
  const { origin, failureTime, failureTemperature, weakAxis, simple, events, frames, heated } = result;
  const byCode = (name: string, limit: SimpleLimit | null) =>
    limit ? [[`${name} (${limit.check})`, limit.member, limit.time, whole(limit.criticalTemperature)]] : [];
  const { members } = frames[frames.length - 1];
  return [
    ...textTable(
      ["Method", "first to fail", "time [min]", "T [°C]"],
      [
        ["Whole frame", origin?.joint ?? origin?.member, failureTime, whole(failureTemperature)],
        ...byCode("Sideways, by the code", weakAxis),
        ...byCode("Simple method", simple),
      ],
    ),
    ...textTable(
      ["Event", "load", "time [min]", "hottest [°C]"],
      events.map(({ text, factor, time, temperature }) => [text, threeDecimals(factor), time, whole(temperature)]),
    ),
    ...textTable(
      [
        "Member, at the end",
        "Am/V [1/m]",
        "T [°C]",
        `N [${units.force}]`,
        `M [${unitLabel(DIMENSIONS.moment, units)}]`,
        `deflection [${units.length}]`,
      ],
      Object.entries(heated).map(([id, { sectionFactor }]) => {
        const { temperature, N, M, deflection } = members[id];
        return [id, whole(sectionFactor), whole(temperature), N, M, deflection];
      }),
    ),
  ];
}

export const fireCheckLines = ({ members }: FireCheckResult, { length }: Units) =>
  textTable(
    [
      "Member",
      "class",
      "T [°C]",
      "utilisation",
      "check",
      "Tcr [°C]",
      "time [min]",
      `Ly [${length}]`,
      `Lz [${length}]`,
      "",
    ],
    Object.entries(members)
      .sort(([, a], [, b]) => (b.utilisation ?? Infinity) - (a.utilisation ?? Infinity))
      .map(([id, own]) => [
        ...[id, own.sectionClass, whole(own.temperature), threeDecimals(own.utilisation), own.governing],
        ...[
          whole(own.criticalTemperature),
          own.time,
          own.lengths.y.length,
          own.lengths.z.length,
          own.passes ? "" : "fails",
        ],
      ]),
  );

export const protectionLines = ({ groups, confirmation }: FireProtectionResult, units: Units) => [
  ...textTable(
    ["Group", "members", `thickness [${units.length}]`, "Ap/V [1/m]", "T [°C]"],
    groups.map(({ group, members, thickness, sectionFactor, temperature }) => [
      group,
      members.length,
      thickness,
      whole(sectionFactor),
      whole(temperature),
    ]),
  ),
  ...resistanceLines(confirmation, units),
];
