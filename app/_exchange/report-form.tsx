import { BadgeCheck, CircleDashed } from "lucide-react";
import { useState } from "react";
import { REPORT_SECTIONS, SECTION_TITLES, type ReportOptions } from "@/packages/report/options";
import { trpc, WATCH_INTERVAL } from "../_lib/trpc";
import { Failure } from "../_ui/action";
import { Button } from "../_ui/button";
import { formatTime } from "../_ui/time";
import { OneOf, Tick } from "./options";

export const CASE_WORDS = { governing: "Governing cases", all: "All cases" };

export function ReportForm({ runId }: { runId: string }) {
  const utils = trpc.useUtils();
  const cover = trpc.report.cover.useQuery({ runId }, { refetchInterval: WATCH_INTERVAL }).data;
  const start = trpc.report.start.useMutation({ onSuccess: () => utils.report.list.invalidate() });
  const [sections, setSections] = useState([...REPORT_SECTIONS]);
  const [cases, setCases] = useState<ReportOptions["cases"]>("governing");
  const [paper, setPaper] = useState<ReportOptions["paper"]>("A4");
  const [logo, setLogo] = useState(true);
  return (
    <form
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!start.isPending) start.mutate({ runId, sections, cases, paper, logo });
      }}
    >
      <div className="flex flex-wrap gap-x-8 gap-y-4">
        <fieldset className="min-w-0 flex-1 basis-80">
          <legend className="mb-1 font-medium">Sections</legend>
          <div className="grid gap-x-4 gap-y-1 sm:grid-flow-col sm:grid-rows-6">
            {REPORT_SECTIONS.map((section) => (
              <Tick
                key={section}
                checked={sections.includes(section)}
                onChange={(isOn) =>
                  setSections(REPORT_SECTIONS.filter((each) => (each === section ? isOn : sections.includes(each))))
                }
              >
                {SECTION_TITLES[section]}
              </Tick>
            ))}
          </div>
          <p className="mt-1.5 text-xs text-muted">One that has nothing to show is left out.</p>
        </fieldset>
        <div className="space-y-3">
          <div className="flex gap-8">
            <OneOf label="Cases" options={CASE_WORDS} chosen={cases} onChoose={setCases} />
            <OneOf label="Paper" options={{ A4: "A4", Letter: "Letter" }} chosen={paper} onChoose={setPaper} />
          </div>
          <div>
            <Tick checked={logo && cover?.hasLogo === true} disabled={!cover?.hasLogo} onChange={setLogo}>
              The team’s logo
            </Tick>
            {cover?.hasLogo === false && (
              <p className="pl-5.5 text-xs text-muted">Admins add one on the team’s page.</p>
            )}
          </div>
        </div>
      </div>
      <Failure error={start.error} />
      <div className="flex flex-wrap items-center gap-2">
        {cover &&
          (cover.approval ? (
            <p className="flex min-w-0 flex-1 items-center gap-1.5 text-good">
              <BadgeCheck size={14} className="shrink-0" />
              The cover will show the approval by {cover.approval.by.name} of {formatTime(cover.approval.at)}.
            </p>
          ) : (
            <p className="flex min-w-0 flex-1 items-center gap-1.5 text-muted">
              <CircleDashed size={14} className="shrink-0" />
              No approval covers this run, so the cover will say “not reviewed”, or that changes were requested.
            </p>
          ))}
        <Button type="submit" look="primary" className="ml-auto" disabled={sections.length === 0}>
          Make the report
        </Button>
      </div>
    </form>
  );
}
