import { formatNumber } from "@fixity/model";
import { figureNote, FIGURES, formatFigure } from "../_history/figure-words";
import type { Run } from "../_lib/trpc";
import { useAddress } from "../_project/address";
import { buttonClass } from "../_ui/button";
import { LevelIcon, Warnings } from "../_ui/notice";
import { CARD_CLASS, Section } from "../_ui/section";
import { Tiles } from "../_ui/tiles";
import type { AnalysisOutline, Outline } from "./use-analysis";

const formatSize = (bytes: number) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${formatNumber(bytes / 1e6, 2)} MB`;

function AnalysisRow({ id, verdict, warnings, bytes }: AnalysisOutline) {
  const { linkTo } = useAddress();
  return (
    <li className="[&>ul]:border-b-0">
      <div className="flex items-start gap-2.5 px-4 py-3">
        <LevelIcon level={verdict.level} />
        <div className="min-w-0 flex-1 wrap-anywhere">
          <p className="font-medium">{verdict.text}</p>
          <p className="text-xs text-muted">
            {id} · {formatSize(bytes)}
          </p>
        </div>
        <a {...linkTo({ analysis: id })} aria-label={`Open ${id}`} className={buttonClass()}>
          Open
        </a>
      </div>
      <Warnings warnings={warnings} />
    </li>
  );
}

/** What a large run found, told without any of its drawings and tables. */
export function RunSummary({ run, outline }: { run: Run; outline: Outline }) {
  const figures = run.figures.map((figure) => ({
    name: FIGURES[figure.kind].name,
    value: formatFigure(figure),
    note: [figure.analysis, figureNote(figure)].filter(Boolean).join(" · "),
  }));
  return (
    <div className="min-w-0 flex-1 overflow-y-auto">
      <Warnings warnings={outline.warnings} />
      <div className="mx-auto max-w-4xl space-y-8 px-6 py-8">
        <Section title="Summary" about="This result is large, so each analysis is fetched when you open it.">
          <ul aria-label="Verdicts" className={`${CARD_CLASS} divide-y`}>
            {outline.analyses.map((analysis) => (
              <AnalysisRow key={analysis.id} {...analysis} />
            ))}
          </ul>
        </Section>
        {figures.length > 0 && (
          <Section title="Key figures">
            <Tiles tiles={figures} />
          </Section>
        )}
      </div>
    </div>
  );
}
