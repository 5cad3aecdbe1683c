import type { FireProtectionResult, FireResistanceResult } from "@fixity/engine";
import { useMemo } from "react";
import { formatFixed } from "@/packages/views/numbers";
import { AnalysisStage, type ViewProps } from "../_results/analysis-stage";
import { Facts, Hint } from "../_ui/facts";
import { FireCharts } from "./fire-charts";
import { sayTime } from "@/packages/views/fire/fire-words";
import { pathTables } from "@/packages/views/path/path-tables";
import { Player } from "./player";
import { usePathGauges } from "./use-gauges";
import { usePlayback } from "./use-playback";
import { protectionTable } from "@/packages/views/fire/resistance-tables";
import { furnaceLimitsTable } from "@/packages/views/fire/resistance-tables";
import { failureFacts } from "@/packages/views/fire/resistance-facts";
import { simpleLimitFacts } from "@/packages/views/fire/resistance-facts";
import { fireMethodFacts } from "@/packages/views/fire/resistance-facts";

export function ResistanceView(props: ViewProps<FireResistanceResult | FireProtectionResult>) {
  const { model, result: given, asked, selection, onSelect } = props;
  const result = given.type === "fire-protection" ? given.confirmation : given;
  const [playback, gauges] = [usePlayback(result), usePathGauges(model)];
  const tables = useMemo(
    () => [
      ...(given.type === "fire-protection" ? [protectionTable(given, gauges)] : []),
      ...pathTables(result, playback.frame, true, gauges),
      ...(result.deflectionLimits.length ? [furnaceLimitsTable(result, gauges)] : []),
    ],
    [given, result, playback.frame, gauges],
  );
  const { factor, time, temperature } = result.path[playback.frame.step];
  const heat = `${time === null ? "" : `${sayTime(time)}, `}steel up to ${Math.floor(temperature)} °C`;
  const isMember = selection?.kind === "member" && model.members.has(selection.id);

  const inspector = (
    <>
      <Facts {...failureFacts(result)} />
      <Facts {...simpleLimitFacts(result)} />
      {asked && "heatedJoints" in asked && "fire" in asked && <Facts {...fireMethodFacts(result, asked)} />}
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
