import type { Opening, Path, Units } from "@fixity/model";
import { Columns } from "../_joints/columns";
import { asEntry, setValue, valueAt, type Entry } from "../_joints/document";
import { FormGroup, problemsIn } from "../_joints/form/form-group";
import { amend, useAddress } from "../_project/address";
import { Select } from "../_ui/field";
import { VerdictBand } from "../_ui/notice";
import { wallAnalysisFields } from "./analysis-fields";
import { analysesOf, movedOpening } from "./document";
import { wallGroups } from "./form-groups";
import { OpeningsForm } from "./openings-form";
import { useWall } from "./use-wall";
import { WallReport } from "./wall-report";

interface Props {
  id: string;
  text: string;
  document: Entry;
  units: Units;
  /** Absent for a saved revision, whose form can only be read. */
  onChange?: (text: string) => void;
}

export function WallDesigner({ id, text, document, units, onChange }: Props) {
  const { address } = useAddress();
  const entry = asEntry(valueAt(document, ["walls", id]));
  const analyses = analysesOf(document, id);
  const [analysisId, analysis] = analyses.find(([each]) => each === address.analysis) ?? analyses[0];
  const { faults, report, verdict } = useWall(document, id, analysis);

  const edit = (path: Path, value: unknown) => onChange?.(setValue(text, ["walls", id, ...path], value));
  function editAnalysis(path: Path, value: unknown) {
    const at = ["analyses", analysisId];
    onChange?.(setValue(valueAt(document, at) ? text : setValue(text, at, analysis), [...at, ...path], value));
  }
  function move(opening: Opening) {
    const path = ["openings", opening.id];
    edit(path, movedOpening(asEntry(valueAt(entry, path)), opening, units));
  }

  const editing = { entry, units, problems: problemsIn("walls", faults), onChange: edit };
  const [first, rest] = wallGroups(entry).map((groups) =>
    groups.map((group) => <FormGroup key={group.title} group={group} {...editing} />),
  );
  const form = (
    <>
      {analyses.length > 1 && (
        <div className="border-b px-3 py-2.5">
          <Select label="Analysis" value={analysisId} onChange={({ target }) => amend({ analysis: target.value })}>
            {analyses.map(([each]) => (
              <option key={each} value={each}>
                {each}
              </option>
            ))}
          </Select>
        </div>
      )}
      <fieldset disabled={!onChange} tabIndex={onChange ? undefined : 0} className="min-w-0">
        {first}
        <OpeningsForm {...editing} wall={faults.length ? undefined : report?.wall} />
        <FormGroup
          group={{ title: `Analysis ${analysisId}`, fields: wallAnalysisFields(analysis) }}
          {...{ units, entry: analysis, problems: problemsIn("analyses", faults), onChange: editAnalysis }}
        />
        {rest}
      </fieldset>
    </>
  );
  return (
    <Columns form={form}>
      {report ? (
        <WallReport
          {...report}
          verdict={verdict}
          onMove={onChange && move}
          onChoose={onChange && ((method) => editAnalysis(["method"], method))}
        />
      ) : (
        <VerdictBand verdict={verdict} />
      )}
    </Columns>
  );
}
