import type { FireCheckResult, FireMemberCheck } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { useMemo } from "react";
import { bandedScale } from "../_drawing/colour-scale";
import { Drawing } from "../_drawing/drawing";
import { membersLayer, namesLayer } from "../_drawing/layers/members";
import { paintLayer } from "../_drawing/layers/paint";
import { supportsLayer } from "../_drawing/layers/restraints";
import { lineKey } from "../_drawing/sketch";
import { Working } from "../_joints/report/working";
import { formatFixed } from "../_lib/numbers";
import { useSlice } from "../_model/use-slice";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../_results/analysis-stage";
import { textColumns, type Table } from "../_tables/table";
import { Dock, tablePanel } from "../_tables/table-dock";
import { Facts, Hint } from "../_ui/facts";
import { CURVE_NAMES, sayLimit } from "./fire-words";
import { sayCombination } from "./method-facts";
import { DEGREES, memberTarget, MINUTES } from "./path-tables";
import { usePathGauges } from "./use-gauges";

const SCALE = bandedScale("Utilisation in fire", "", [0, 0.4, 0.6, 0.8, 1, 1.5, Infinity]);
const LENGTH_NAMES = { y: "Length about y", z: "Length about z", LT: "Between restraints" };

const sayUtilisation = ({ utilisation }: FireMemberCheck) =>
  utilisation === null ? "not checked" : formatFixed(utilisation, 2);

function checksTable({ members }: FireCheckResult): Table {
  const entries = Object.entries(members).sort(([, a], [, b]) => (b.utilisation ?? 1e9) - (a.utilisation ?? 1e9));
  return {
    title: "Checks",
    note: "Select a member for its working.",
    columns: [
      ...textColumns("Member"),
      { title: "Class", figures: 0 },
      { title: "Section factor", unit: "1/m", figures: 0 },
      DEGREES("Steel"),
      DEGREES("Critical"),
      MINUTES("Reached at"),
      { title: "Utilisation", figures: 2 },
      ...textColumns("Governed by", "Outcome"),
    ],
    rows: entries.map(([id, own]) => ({
      cells: [
        id,
        own.sectionClass,
        own.sectionFactor,
        own.temperature,
        own.criticalTemperature,
        own.time,
        own.utilisation,
        own.governing,
        own.passes ? "passes" : "fails",
      ],
      target: memberTarget(id),
      tone: own.passes ? undefined : "danger",
    })),
  };
}

export function CheckView(props: ViewProps<FireCheckResult>) {
  const { model, result, selection, onSelect } = props;
  const { members, first } = result;
  const { length } = usePathGauges(model);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const table = useMemo(() => checksTable(result), [result]);
  const layers = useMemo(() => {
    const paints = new Map(Object.entries(members).map(([id, own]) => [id, SCALE.pen(own.utilisation ?? NaN)]));
    const keys = [
      lineKey("member", "Not heated"),
      ...([...paints.values()].includes("hue-grey") ? [lineKey("hue-grey", "Class 4")] : []),
    ];
    const read = ({ id }: { id: string }) =>
      paints.has(id)
        ? { text: `${Math.round(members[id].temperature)} °C, utilisation ${sayUtilisation(members[id])}` }
        : undefined;
    return [
      membersLayer(shown),
      { ...supportsLayer(shown), keys: [] },
      namesLayer(shown),
      paintLayer(shown, paints, { scale: SCALE, keys, read }),
    ];
  }, [shown, members]);
  const id = selection?.kind === "member" && Object.hasOwn(members, selection.id) ? selection.id : first.member;
  const own = members[id];

  const inspector = (
    <>
      <Facts
        title={`Member ${id}`}
        facts={[
          ["Utilisation", sayUtilisation(own)],
          ...Object.entries(own.checks).map(([name, value]): [string, string] => [`– ${name}`, formatFixed(value, 2)]),
          own.criticalTemperature !== null && ["Critical at", sayLimit(own.time, own.criticalTemperature)],
          own.formulaTemperature !== null && ["By formula 4.22", `${formatNumber(own.formulaTemperature, 3)} °C`],
          ...(["y", "z", "LT"] as const).map((axis): [string, string] => [
            LENGTH_NAMES[axis],
            `${length.text(own.lengths[axis].length)}, ${own.lengths[axis].source}`,
          ]),
        ]}
      />
      <Facts
        title="Simple method"
        facts={[
          ["Fire", CURVE_NAMES[result.curve ?? "none"]],
          ["Load", sayCombination(result.combination)],
          ["Buckling lengths", result.bucklingLength],
          result.curve === "iso834" && ["Class reached", result.fireClass ?? "none"],
        ]}
      />
    </>
  );
  const working = own.working.length ? (
    <Working steps={own.working} />
  ) : (
    <Hint>The resistance of a class 4 section is not worked out.</Hint>
  );
  return (
    <AnalysisStage {...props} convertsUnits tables={[]} inspector={inspector}>
      {picker && <ResultToolbar>{picker}</ResultToolbar>}
      <Drawing
        key={sliceId}
        linked
        title="Utilisation in fire"
        model={shown}
        {...{ facing, layers, selection, onSelect }}
      />
      <Dock
        linked
        panels={[
          tablePanel(table, { selection, onSelect }),
          { title: "Working", note: `Of ${id}, in N and mm.`, content: working },
        ]}
      />
    </AnalysisStage>
  );
}
