import type { ResultDocument } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { ListX } from "lucide-react";
import type { ReactNode } from "react";
import { analysisName, describeAnalysis } from "@/packages/views/wording";
import { useAddress, useSelection } from "../_project/address";
import { LevelIcon } from "../_ui/notice";
import { Placeholder } from "../_ui/states";
import { AnalysisView } from "./analysis-view";

interface Props {
  model: Model;
  /** The result of this very model. */
  document: ResultDocument;
  /** Under the list of analyses. */
  footer?: ReactNode;
}

const bringIntoView = (link: Element | null) => link?.scrollIntoView({ block: "nearest", inline: "nearest" });

/** The list of a result's analyses, and the one that the address names. */
export function Analyses({ model, document, footer }: Props) {
  const { address, linkTo } = useAddress();
  const { selection, onSelect } = useSelection();
  const analyses = Object.entries(document.analyses);
  const chosen = analyses.find(([id]) => id === address.analysis) ?? analyses.at(0);
  if (!chosen) {
    return (
      <Placeholder icon={ListX} title="This revision asks for no analyses">
        Add one to the model, save and run again.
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
                  ref={id === chosen[0] ? bringIntoView : undefined}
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
          {footer}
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
