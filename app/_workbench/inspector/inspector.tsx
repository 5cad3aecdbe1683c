import { setValues } from "@fixity/editing";
import { keyOf } from "@/packages/views/drawing/selection";
import { counted } from "@/packages/views/numbers";
import { describeAnalysis } from "@/packages/views/wording";
import { Hint, InspectorSection } from "../../_ui/facts";
import { useBench } from "../bench";
import { flag, text } from "../fields/field";
import { FieldList } from "../fields/field-list";
import { analysisEditForm } from "../forms/analysis-forms";
import { combinationSetForm } from "../forms/combination-forms";
import { partialFactorsForm } from "../forms/design-forms";
import { ItemButton } from "./item-button";
import { LoadList } from "./load-list";
import { MemberInspector, SectionFacts } from "./member-inspector";
import { NodeInspector } from "./node-inspector";

const SETTINGS = [
  text("name", "Title"),
  flag("plane", "Plane frame, in X and Z"),
  flag("shearDeformation", "With shear deformation"),
];

function Overview() {
  const bench = useBench();
  const { document, model } = bench;
  return (
    <>
      <InspectorSection title={model.plane ? "Plane frame" : "Space frame"}>
        <p className="-mt-1 text-xs text-muted">
          {counted(model.nodes.size, "node")}, {counted(model.members.size, "member")}; in {model.units.force} and{" "}
          {model.units.length}
        </p>
        <FieldList
          fields={SETTINGS}
          values={document}
          onChange={({ path }, value) => bench.perform("Change a setting", setValues([[path, value || undefined]]))}
        />
        {model.description && <p className="text-xs text-muted">{model.description}</p>}
      </InspectorSection>
      <InspectorSection title="Analyses">
        {Array.from(model.analyses, ([id, analysis]) => (
          <ItemButton
            key={id}
            title={id}
            detail={describeAnalysis(analysis)}
            onClick={() => bench.open(analysisEditForm(bench, id))}
          />
        ))}
        {model.analyses.size === 0 && <p className="text-muted">None yet. Add one from the Analyse menu.</p>}
      </InspectorSection>
      <InspectorSection title="Basis of design">
        {Array.from(model.combinationSets, ([id, { length }]) => (
          <ItemButton
            key={id}
            title={id}
            detail={counted(length, "generated combination")}
            onClick={() => bench.open(combinationSetForm(bench, id))}
          />
        ))}
        <ItemButton
          title="Partial factors"
          detail={`γM0 = ${model.partialFactors.gammaM0}, γM1 = ${model.partialFactors.gammaM1}, γM2 = ${model.partialFactors.gammaM2}`}
          onClick={() => bench.open(partialFactorsForm(bench))}
        />
      </InspectorSection>
      <Hint>
        Click or drag a box to select; Shift adds. Drag with the right button to {model.plane ? "pan" : "orbit"}, and
        scroll to zoom. Ctrl+K finds any command.
      </Hint>
    </>
  );
}

export function Inspector() {
  const { selected, picked } = useBench();
  if (selected.length === 0) return <Overview />;
  // Half-typed text must not pass from one selection to the next.
  return (
    <div key={selected.map(keyOf).join()}>
      {picked.members.length > 0 && <MemberInspector />}
      {picked.nodes.length > 0 && <NodeInspector />}
      <LoadList />
      {picked.members.length > 0 && <SectionFacts />}
    </div>
  );
}
