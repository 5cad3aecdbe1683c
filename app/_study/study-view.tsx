import { gapsText, studyCsv, type StudyResult } from "@fixity/engine";
import { formatList } from "@fixity/model";
import { Download } from "lucide-react";
import { useMemo, useState } from "react";
import { download } from "../_lib/download";
import { counted } from "@/packages/views/numbers";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../_results/analysis-stage";
import { Button } from "../_ui/button";
import { Choices } from "../_ui/choices";
import { Facts, Hint, InspectorSection } from "../_ui/facts";
import { Select } from "../_ui/field";
import { axisOf, inShownUnits, MOST_LINES, plotsOf, spreadSteps, valueText } from "@/packages/views/study/plot";
import { StudyChart } from "./study-chart";
import { studyTables } from "@/packages/views/study/study-tables";

const MOST_REASONS = 4;
const SCALES = [
  { id: "linear", text: "Linear" },
  { id: "log", text: "Logarithmic" },
];

function Gaps({ study }: { study: StudyResult }) {
  const reasons = new Map<string, string[]>();
  for (const point of study.points.filter(({ gaps }) => gaps.length > 0)) {
    const at = point.at.map((value, input) => valueText(value, study.inputs[input].unit));
    const reason = gapsText(study, point);
    reasons.set(reason, [...(reasons.get(reason) ?? []), at.length > 1 ? `(${at.join(", ")})` : at[0]]);
  }
  if (reasons.size === 0) return null;
  return (
    <InspectorSection title="Gaps">
      {[...reasons].slice(0, MOST_REASONS).map(([reason, places]) => (
        <p key={reason} className="text-xs">
          <span className="block font-medium text-danger">At {formatList(places, 4)}</span>
          {reason}
        </p>
      ))}
      {reasons.size > MOST_REASONS && <p className="text-xs text-muted">The table gives the reasons for the rest.</p>}
    </InspectorSection>
  );
}

function StudyFacts({ study }: { study: StudyResult }) {
  const { inputs, results, points } = study;
  return (
    <>
      <Gaps study={study} />
      <Facts
        title="Study"
        facts={[
          ...inputs.map(({ name, values }): [string, string] => [name, counted(values.length, "value")]),
          ["Points", points.length],
          ["Read from", formatList([...new Set(results.map(({ analysis }) => analysis))])],
        ]}
      />
      <Hint>
        Each point is the whole model, solved afresh. The lines only join the points. The verdict, the warnings and the
        CSV keep the model’s units.
      </Hint>
    </>
  );
}

export function StudyView(props: ViewProps<StudyResult>) {
  const { model, result, asked } = props;
  const study = useMemo(
    () => inShownUnits(result, asked?.type === "study" ? asked : undefined, model),
    [result, asked, model],
  );
  const tables = useMemo(() => studyTables(study), [study]);
  const [chosen, choose] = useState<{ along: number; only?: number; scale?: string }>({ along: 0 });

  // A preview's study can lose an input or a value while it is on show.
  const along = Math.min(chosen.along, study.inputs.length - 1);
  const other = study.inputs.length > 1 ? study.inputs[1 - along] : undefined;
  const count = other?.values.length ?? 1;
  const only = chosen.only !== undefined && chosen.only < count ? chosen.only : undefined;
  const axis = axisOf(study.inputs[along]);
  const isLog = axis.canBeLog && (chosen.scale ? chosen.scale === "log" : axis.suitsLog);
  const plots = plotsOf(study, along, only === undefined ? spreadSteps(count) : [only]);

  function save() {
    const [id] = [...model.analyses].find(([, analysis]) => analysis === asked) ?? ["study"];
    download(`${model.name ?? ""} ${id}`, "csv", new Blob([studyCsv(result)], { type: "text/csv" }));
  }

  return (
    <AnalysisStage {...props} tables={tables} inspector={<StudyFacts study={study} />}>
      <ResultToolbar>
        {other && (
          <>
            <Select label="Against" value={along} onChange={({ target }) => choose({ along: Number(target.value) })}>
              {study.inputs.map(({ name }, index) => (
                <option key={index} value={index}>
                  {name}
                </option>
              ))}
            </Select>
            <Select
              label="Lines"
              value={only ?? ""}
              onChange={({ target }) => choose({ ...chosen, only: target.value ? Number(target.value) : undefined })}
            >
              <option value="">{count > MOST_LINES ? `${MOST_LINES} of the ${count}` : "All"}</option>
              {other.values.map((value, step) => (
                <option key={step} value={step}>
                  {valueText(value, other.unit)}
                </option>
              ))}
            </Select>
          </>
        )}
        {axis.canBeLog && (
          <Choices
            label="Scale of the input"
            choices={SCALES}
            chosen={isLog ? "log" : "linear"}
            onChoose={(scale) => choose({ ...chosen, scale })}
          />
        )}
        <Button small icon={Download} className="ml-auto" onClick={save}>
          Download CSV
        </Button>
      </ResultToolbar>
      <div
        tabIndex={0}
        className="grid min-h-0 flex-1 auto-rows-[minmax(min-content,1fr)] grid-cols-[repeat(auto-fit,minmax(min(100%,24rem),1fr))] overflow-y-auto"
      >
        {plots.map((plot, index) => (
          <StudyChart key={index} {...{ plot, axis, isLog }} />
        ))}
      </div>
    </AnalysisStage>
  );
}
