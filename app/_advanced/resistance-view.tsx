import type { FireProtectionResult, FireResistanceResult } from "@fixity/engine";
import { formatList } from "@fixity/model";
import { useMemo } from "react";
import { formatFixed } from "@/packages/views/numbers";
import { AnalysisStage, type ViewProps } from "../_results/analysis-stage";
import { roundedColumn, textColumns, type Table } from "@/packages/views/table";
import { Facts, Hint } from "../_ui/facts";
import { FireCharts } from "./fire-charts";
import { CURVE_NAMES, sayLimit, sayTime } from "@/packages/views/fire/fire-words";
import { MethodFacts, sayCombination } from "./method-facts";
import {
  DEGREES,
  memberTarget,
  MINUTES,
  originName,
  pathTables,
  type PathGauges,
} from "@/packages/views/path/path-tables";
import { Player } from "./player";
import { usePathGauges } from "./use-gauges";
import { usePlayback } from "./use-playback";

function protectionTable({ groups }: FireProtectionResult, { movement }: PathGauges): Table {
  return {
    title: "Protection",
    note: "The least thickness: with a millimetre less on any one group, the frame falls short.",
    columns: [
      ...textColumns("Group"),
      roundedColumn("Thickness", movement.unit),
      { title: "Section factor", unit: "1/m", figures: 0 },
      DEGREES("At the required time"),
      ...textColumns("Members"),
    ],
    rows: groups.map(({ group, thickness, sectionFactor, temperature, members }) => ({
      cells: [group, movement.read(thickness), sectionFactor, temperature, formatList(members)],
      target: memberTarget(members[0]),
    })),
  };
}

function limitsTable({ deflectionLimits }: FireResistanceResult, { movement }: PathGauges): Table {
  return {
    title: "Deflection limits",
    note: "Those of a furnace test: span/20 for a beam, and a shortening of height/100 for a column. Passing one is not collapse.",
    columns: [
      ...textColumns("Member", "Limit on"),
      roundedColumn("Limit", movement.unit),
      MINUTES("Passed at"),
      DEGREES("Temperature"),
    ],
    rows: deflectionLimits.map(({ member, kind, limit, time, temperature }) => ({
      cells: [member, kind, movement.read(limit), time, temperature],
      target: memberTarget(member),
    })),
  };
}

export function ResistanceView(props: ViewProps<FireResistanceResult | FireProtectionResult>) {
  const { model, result: given, asked, selection, onSelect } = props;
  const result = given.type === "fire-protection" ? given.confirmation : given;
  const { origin, simple, weakAxis, failureTemperature } = result;
  const [playback, gauges] = [usePlayback(result), usePathGauges(model)];
  const tables = useMemo(
    () => [
      ...(given.type === "fire-protection" ? [protectionTable(given, gauges)] : []),
      ...pathTables(result, playback.frame, true, gauges),
      ...(result.deflectionLimits.length ? [limitsTable(result, gauges)] : []),
    ],
    [given, result, playback.frame, gauges],
  );
  const { factor, time, temperature } = result.path[playback.frame.step];
  const heat = `${time === null ? "" : `${sayTime(time)}, `}steel up to ${Math.floor(temperature)} °C`;
  const isMember = selection?.kind === "member" && model.members.has(selection.id);

  const inspector = (
    <>
      <Facts
        title={result.inPlaneOnly ? "Whole frame, in plane only" : "Whole frame"}
        facts={[
          [
            "Fails at",
            failureTemperature === null ? "outlasts the fire" : sayLimit(result.failureTime, failureTemperature),
          ],
          origin !== null && ["Starts in", originName(origin)],
          result.curve === "iso834" && ["Class reached", result.fireClass ?? "none"],
        ]}
      />
      <Facts
        title="By the code's checks"
        facts={[
          [
            "Simple method",
            simple?.criticalTemperature
              ? `${simple.member}: ${sayLimit(simple.time, simple.criticalTemperature)}`
              : "–",
          ],
          [
            result.inPlaneOnly ? "Weak axis" : "Lateral-torsional",
            weakAxis?.criticalTemperature
              ? `${weakAxis.member}: ${sayLimit(weakAxis.time, weakAxis.criticalTemperature)}`
              : "cannot occur",
          ],
        ]}
        note="The simple method is for comparison. No class is claimed that the second check denies."
      />
      {asked && "heatedJoints" in asked && "fire" in asked && (
        <MethodFacts
          method={asked}
          more={[
            ["Fire", CURVE_NAMES[result.curve ?? "none"]],
            ["Load", sayCombination(result.combination)],
            ["Joints", asked.heatedJoints ? "heated" : "cold"],
          ]}
        />
      )}
      <Hint>Select a member to chart it.</Hint>
    </>
  );
  return (
    <AnalysisStage {...props} convertsUnits {...{ tables, inspector }}>
      <Player
        label="Time"
        reading={factor < 1 ? `Cold, ${formatFixed(100 * factor, 0)} % of the load` : heat}
        {...{ model, result, playback, gauges, selection, onSelect }}
      >
        <FireCharts
          member={isMember ? selection.id : result.tracked.member}
          index={playback.index}
          {...{ result, gauges }}
        />
      </Player>
    </AnalysisStage>
  );
}
