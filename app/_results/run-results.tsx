import type { ResultDocument } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { ListX } from "lucide-react";
import { useState } from "react";
import type { Selection } from "../_drawing/selection";
import { IMMUTABLE, trpc, type Run } from "../_lib/trpc";
import { analysisName, describeAnalysis } from "../_model/wording";
import { useAddress } from "../_project/address";
import { Unreadable } from "../_project/unreadable";
import { useRevision } from "../_project/use-revision";
import { LevelIcon } from "../_ui/notice";
import { Pending, Placeholder } from "../_ui/states";
import { Time } from "../_ui/time";
import { AnalysisView } from "./analysis-view";

function Analyses({ run, model, document }: { run: Run; model: Model; document: ResultDocument }) {
  const { address, linkTo } = useAddress();
  const [selection, onSelect] = useState<Selection | null>(null);
  const analyses = Object.entries(document.analyses);
  const chosen = analyses.find(([id]) => id === address.analysis) ?? analyses.at(0);
  if (!chosen) {
    return (
      <Placeholder icon={ListX} title="This revision asks for no analyses">
        Add one under “analyses” in the JSON, save and run again.
      </Placeholder>
    );
  }
  return (
    <div className="flex flex-1 max-lg:flex-col lg:min-h-0">
      <nav aria-label="Analyses" className="flex shrink-0 flex-col border-r bg-panel max-lg:border-b lg:w-50 2xl:w-64">
        <ul className="flex-1 gap-1 overflow-auto p-1.5 max-lg:flex lg:space-y-0.5">
          {analyses.map(([id, { type, verdict }]) => {
            const asked = model.analyses.get(id);
            return (
              <li key={id}>
                <a
                  {...linkTo({ analysis: id, mode: undefined })}
                  aria-current={id === chosen[0] ? "page" : undefined}
                  title={verdict.text}
                  className="flex gap-2 rounded-md px-2 py-1.5 hover:bg-wash aria-[current]:bg-accent/10"
                >
                  <LevelIcon level={verdict.level} />
                  <span className="min-w-0">
                    <span className="block truncate font-medium">{id}</span>
                    <span className="block truncate text-xs text-muted">
                      {asked ? describeAnalysis(asked) : analysisName(type)}
                    </span>
                  </span>
                </a>
              </li>
            );
          })}
        </ul>
        <div className="border-t px-3.5 py-3 text-xs wrap-anywhere text-muted max-lg:hidden">
          <a {...linkTo({ tab: "model", revision: String(run.revision) })} className="link">
            Revision {run.revision}
          </a>
          <p>Run by {run.author.name}</p>
          <Time at={run.createdAt} />
          <p>Engine {document.engine}</p>
        </div>
      </nav>
      <AnalysisView
        key={chosen[0]}
        result={chosen[1]}
        asked={model.analyses.get(chosen[0])}
        modelWarnings={document.warnings}
        {...{ model, selection, onSelect }}
      />
    </div>
  );
}

/** A result is only ever drawn on the revision that it came from. */
export function RunResults({ run }: { run: Run }) {
  const result = trpc.run.result.useQuery({ runId: run.id }, IMMUTABLE);
  const { query, check } = useRevision(run.projectId, run.revision);
  if (!result.data) return <Pending what="the result" query={result} />;
  if (!check) return <Pending what="the model" query={query} />;
  if (!check.ok) return <Unreadable revision={run.revision} faults={check.faults} />;
  return <Analyses key={run.id} run={run} model={check.model} document={result.data} />;
}
