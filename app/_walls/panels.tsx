import type { WallResult } from "@fixity/engine";
import { useState } from "react";
import { Working } from "../_joints/report/working";
import type { JointGauges } from "@/packages/views/joints/units";
import { tablePanel, type Panel } from "../_tables/table-dock";
import { Choices } from "../_ui/choices";
import { wallTables } from "@/packages/views/walls/wall-tables";

function Workings({ result }: { result: WallResult }) {
  const [picked, setPicked] = useState<string>();
  const workings = [
    ...result.methods.flatMap((row) =>
      row.status === "ok" && row.working.length > 0 ? [{ id: row.method, text: row.name, steps: row.working }] : [],
    ),
    { id: "checks", text: "Checks and screws", steps: result.working },
  ];
  const shown = [picked, result.method].flatMap((id) => workings.filter((each) => each.id === id)).at(0) ?? workings[0];
  return (
    <>
      <div className="shrink-0 border-b px-2 py-1">
        <Choices label="Working of" choices={workings} chosen={shown.id} onChoose={setPicked} />
      </div>
      <Working steps={shown.steps} />
    </>
  );
}

export function panelsOf(result: WallResult, gauges: JointGauges): Panel[] {
  return [
    ...wallTables(result, gauges).map((table) => ({ ...tablePanel(table), filtered: undefined })),
    { title: "Working", note: "Substitutions are in N and mm.", content: <Workings result={result} /> },
  ];
}
