import type { FailedResult, JointDesignResult } from "@fixity/engine";
import { formatFault, formatNumber, type Fault, type Model, type Path, type Units } from "@fixity/model";
import { useMemo, useState } from "react";
import { counted } from "@/packages/views/numbers";
import { JointExport } from "../_exchange/joint-export";
import { amend, useAddress } from "../_project/address";
import { Select } from "../_ui/field";
import { jointDocument, useCalculation } from "./calculate";
import { Columns } from "./columns";
import { analysisOf, asEntry, setValue, valueAt, type Entry } from "./document";
import { viewsOf } from "@/packages/views/joints/drawing/views";
import { member, number, type Group } from "./form/fields";
import { FormGroup, problemsIn } from "./form/form-group";
import { JointForm } from "./form/joint-form";
import { isLaw } from "./form/kinds";
import { JointReport } from "./report/joint-report";
import type { Suggestion } from "./report/suggestions";
import { membersAt, siteOn, sitesOf, type Site } from "@/packages/views/joints/sites";
import { SuggestPanel } from "./suggest-panel";
import { jointGauges, SI, tradeUnits } from "@/packages/views/joints/units";
import { useOverlays } from "./use-overlays";

interface Props {
  id: string;
  text: string;
  document: Entry;
  /** The last valid model, which lends its members. */
  frame: Model | undefined;
  units: Units;
  onChange: (text: string) => void;
}

/** The fields of the joint's own analysis. */
function spanGroups(entry: Entry, site: Site | undefined, units: Units): Group[] {
  const lent = site?.span ? formatNumber(jointGauges(units, SI).span.read(site.span)) : "none";
  if (entry.type === "base") return [{ title: "Class", fields: [number("span", "Column length", "span", lent)] }];
  const fields = [number("span", "Span", "span", lent), number("q", "Uniform load", "lineLoad", "none")];
  return [...(isLaw(entry.law) ? [member("beam")] : []), { title: "Beam line", fields }];
}

function unreadable(faults: Fault[]): FailedResult {
  const [first] = [...problemsIn("joints", faults), ...problemsIn("analyses", faults), ...faults];
  const message = formatFault(first) + (faults.length > 1 ? `, and ${faults.length - 1} more` : "");
  return { type: "joint", status: "failed", verdict: { level: "danger", text: message }, error: { code: "", message } };
}

/** The rules are listed beside the drawing; a short verdict keeps the page still while typing. */
function inBrief(result: JointDesignResult | FailedResult, id: string) {
  if (result.status === "ok" || !result.error.issues) return result;
  const text = `Joint ${id} breaks ${counted(result.error.issues.length, "rule")}, so no numbers are given.`;
  return { ...result, verdict: { ...result.verdict, text } };
}

export function Designer({ id, text, document, frame, units, onChange }: Props) {
  const { address } = useAddress();
  const entry = asEntry(valueAt(document, ["joints", id]));
  const analysis = analysisOf(document, id);
  const sites = useMemo(() => sitesOf(frame, id), [frame, id]);
  const site = sites.find(({ name }) => name === address.place) ?? siteOn(sites, analysis.entry.member);
  const shownUnits = tradeUnits(units);
  const alone = jointDocument(document, id, site);
  const outcome = useCalculation<"joint">(alone, site, shownUnits);
  const overlaying = useOverlays(document, frame, id, shownUnits);
  const [targets, setTargets] = useState<Entry>({});

  // While a value cannot be read, the drawing stays as it last was.
  const [drawn, setDrawn] = useState<Model>();
  if (outcome && !outcome.faults && outcome.model !== drawn) setDrawn(outcome.model);
  const joint = drawn?.joints.get(id);
  const views = useMemo(() => (joint && "parts" in joint ? viewsOf(joint.parts) : []), [joint]);

  const faults = outcome?.faults ?? [];
  const result = outcome && (outcome.faults ? unreadable(outcome.faults) : inBrief(outcome.result, id));
  const issues = (result?.status === "failed" && result.error.issues) || [];
  const edit = (path: Path, value: unknown) => onChange(setValue(text, ["joints", id, ...path], value));

  function editAnalysis(path: Path, value: unknown) {
    const at = ["analyses", analysis.id];
    onChange(setValue(valueAt(document, at) ? text : setValue(text, at, analysis.entry), [...at, ...path], value));
  }

  function apply({ changes }: Suggestion) {
    edit([], Object.fromEntries(Object.entries({ ...entry, ...changes }).filter(([, value]) => value !== null)));
  }

  const suggest = {
    title: "Suggest",
    content: (
      <SuggestPanel
        {...{ units, site, targets }}
        onTargets={setTargets}
        documentFor={(asked) => jointDocument(document, id, site, asked)}
        onApply={apply}
      />
    ),
  };
  const members = membersAt(site, entry.type);
  const form = (
    <>
      {site && (
        <div className="px-3 pt-2.5">
          <Select label="Shown at" value={site.name} onChange={({ target }) => amend({ place: target.value })}>
            {Array.from(new Set(sites.map(({ name }) => name)), (name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </div>
      )}
      <JointForm {...{ entry, units, site }} problems={[...problemsIn("joints", faults), ...issues]} onChange={edit} />
      {spanGroups(entry, site, units).map((group) => (
        <FormGroup
          key={group.title}
          {...{ group, units, members }}
          entry={analysis.entry}
          problems={problemsIn("analyses", faults)}
          onChange={editAnalysis}
        />
      ))}
    </>
  );
  return (
    <Columns form={form}>
      {result && (
        <JointReport
          {...{ result, views }}
          {...overlaying}
          units={shownUnits}
          isStale={faults.length > 0}
          action={views.length > 0 && <JointExport joint={id} document={alone} disabled={result.status === "failed"} />}
          morePanels={entry.type === "end-plate" || entry.type === "splice" ? [suggest] : []}
        />
      )}
    </Columns>
  );
}
