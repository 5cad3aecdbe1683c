import { useMutation } from "@tanstack/react-query";
import { BadgeCheck, CircleDashed, Download, TriangleAlert } from "lucide-react";
import { REPORT_SECTIONS } from "@/packages/report/options";
import { counted } from "@/packages/views/numbers";
import { downloadSent } from "../_lib/download";
import { messageOf } from "../_lib/errors";
import { isActive, PAGED, trpc, useClient, WATCH_INTERVAL, type Report } from "../_lib/trpc";
import { Badge } from "../_ui/badge";
import { Button } from "../_ui/button";
import { ProgressBar } from "../_ui/progress-bar";
import { More, Row, Rows } from "../_ui/rows";
import { Time } from "../_ui/time";
import { CASE_WORDS } from "./report-form";

const POLL_INTERVAL = 500;

const COVERS = {
  approved: { tone: "good", icon: BadgeCheck, children: "Approved" },
  "not-reviewed": { tone: "plain", icon: CircleDashed, children: "Not reviewed" },
  "approved-since": { tone: "plain", icon: CircleDashed, children: "Made before the approval" },
  withdrawn: { tone: "danger", icon: TriangleAlert, children: "Its approval no longer stands" },
} as const;

function titleOf({ options: { sections = REPORT_SECTIONS, cases, paper } }: Report): string {
  const count = new Set(sections).size;
  return `${CASE_WORDS[cases]}, ${count === REPORT_SECTIONS.length ? "all sections" : counted(count, "section")}, ${paper}`;
}

const sizeOf = (bytes: number) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

function Progress({ report: { status, progress } }: { report: Report }) {
  const percent = Math.round(progress.fraction * 100);
  return (
    <div className="w-48 space-y-1">
      <p className="truncate text-xs text-muted">{status === "queued" ? "Waiting for a worker" : progress.message}</p>
      <ProgressBar label="Report" percent={percent} />
    </div>
  );
}

function ReportRow({ report }: { report: Report }) {
  const client = useClient();
  const { id: reportId, runId, author, createdAt, size, cover } = report;
  const saving = useMutation({ mutationFn: () => client.report.file.query({ runId, reportId }).then(downloadSent) });
  const failure = report.error ?? (saving.error && messageOf(saving.error));
  const detail = (
    <>
      {author.name} · <Time at={createdAt} />
      {size !== null && ` · ${sizeOf(size)}`}
      {failure && (
        <p role="alert" className="text-danger">
          {failure}
        </p>
      )}
    </>
  );
  return (
    <Row title={titleOf(report)} detail={detail}>
      {isActive(report) && <Progress report={report} />}
      {report.status === "failed" && <Badge tone="danger">Failed</Badge>}
      {cover && <Badge {...COVERS[cover]} />}
      {cover && cover !== "withdrawn" && (
        <Button icon={Download} busy={saving.isPending} onClick={() => saving.mutate()}>
          Download
        </Button>
      )}
    </Row>
  );
}

export function ReportList({ runId, empty }: { runId: string; empty: string }) {
  const feed = trpc.report.list.useInfiniteQuery(
    { runId, limit: 10 },
    {
      ...PAGED,
      refetchInterval: ({ state }) => (state.data?.pages[0].items.some(isActive) ? POLL_INTERVAL : WATCH_INTERVAL),
    },
  );
  return (
    <div aria-live="polite">
      <Rows label="Reports" query={feed} items={feed.data?.pages.flatMap(({ items }) => items)} empty={empty}>
        {(report) => <ReportRow key={report.id} report={report} />}
      </Rows>
      <More feed={feed} />
    </div>
  );
}
