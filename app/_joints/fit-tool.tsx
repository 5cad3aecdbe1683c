import { FITTED_LAWS, type Units } from "@fixity/model";
import { ChartSpline, OctagonAlert } from "lucide-react";
import { useDeferredValue, useState } from "react";
import { useDraft } from "../_editor/use-draft";
import { capitalised, kindName } from "@/packages/views/wording";
import { Button } from "../_ui/button";
import { Select } from "../_ui/field";
import { Placeholder } from "../_ui/states";
import { ANALYSIS, useCalculation } from "./calculate";
import { Columns } from "./columns";
import type { Entry } from "./document";
import { CONTROL_CLASS } from "./form/field-row";
import { FitReport } from "./report/fit-report";
import { jointGauges } from "@/packages/views/joints/units";

interface Props {
  userId: string;
  projectId: string;
  units: Units;
  onAdd: (law: Entry) => void;
}

export function FitTool({ userId, projectId, units, onAdd }: Props) {
  const { draft, keep } = useDraft(userId, `${projectId}/test-points`);
  const [law, setLaw] = useState<string>("richard-abbott");
  const pasted = draft?.text ?? "";
  const points = useDeferredValue(pasted);
  const outcome = useCalculation<"joint-fit">({ units, analyses: { [ANALYSIS]: { type: "joint-fit", law, points } } });
  const result = outcome && !outcome.faults ? outcome.result : undefined;
  const problem = outcome?.faults?.[0].message ?? (result?.status === "failed" ? result.error.message : "");

  const form = (
    <div className="flex min-h-80 flex-1 flex-col gap-2 px-3 py-2.5">
      <Select label="Law" value={law} onChange={({ target }) => setLaw(target.value)}>
        {FITTED_LAWS.map((name) => (
          <option key={name} value={name}>
            {kindName(name)}
          </option>
        ))}
      </Select>
      <textarea
        aria-label="Test points"
        placeholder={`φ [mrad]\tM [${jointGauges(units).moment.unit}]\n2\t36\n5\t66`}
        spellCheck={false}
        value={pasted}
        onChange={({ target }) => keep(target.value ? { text: target.value, base: 0 } : null)}
        className={`${CONTROL_CLASS} flex-1 resize-none py-1 font-mono text-xs [tab-size:12]`}
      />
      <p className="text-xs text-muted">
        A heading sets the units. Without one they are radians and {units.force}·{units.length}.
      </p>
    </div>
  );
  return (
    <Columns form={form}>
      {pasted.trim() === "" ? (
        <Placeholder icon={ChartSpline} title="Fit a law to test points">
          Paste two columns from a spreadsheet: the rotation, then the moment.
        </Placeholder>
      ) : result?.status === "ok" ? (
        <FitReport
          {...{ result, units }}
          action={
            <Button small look="primary" onClick={() => onAdd(result.law)}>
              Add as a joint
            </Button>
          }
        />
      ) : (
        <Placeholder icon={OctagonAlert} title="These points cannot be fitted">
          {capitalised(problem)}
        </Placeholder>
      )}
    </Columns>
  );
}
