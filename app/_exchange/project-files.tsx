import type { ExportFormat } from "@fixity/exchange";
import { skipToken, useMutation } from "@tanstack/react-query";
import {
  ArrowRightLeft,
  DraftingCompass,
  FileChartLine,
  FileCode,
  FileJson,
  FileSpreadsheet,
  FileText,
  Table,
  Upload,
} from "lucide-react";
import dynamic from "next/dynamic";
import { use, useState, type ReactNode } from "react";
import { downloadJson } from "../_lib/download";
import { IMMUTABLE, isActive, trpc, type Project } from "../_lib/trpc";
import { useAddress } from "../_project/address";
import { FailureDialog } from "../_ui/action";
import { FileCommands, REPORT_COMMAND, StartImport, type FileCommand } from "./contexts";

// With a `loading` of their own, the page behind them stays on show while they load.
const ExportDialog = dynamic(() => import("./export-dialog").then((module) => module.ExportDialog), {
  loading: () => null,
});
const ResultsDialog = dynamic(() => import("./results-dialog").then((module) => module.ResultsDialog), {
  loading: () => null,
});
const ReportDialog = dynamic(() => import("./report-dialog").then((module) => module.ReportDialog), {
  loading: () => null,
});

const FORMATS = [
  { format: "saf", title: "SAF, for other programs…", icon: ArrowRightLeft },
  { format: "workbook", title: "Workbook to edit…", icon: FileSpreadsheet },
  { format: "csv", title: "One table as CSV…", icon: Table },
  { format: "dxf", title: "DXF drawing…", icon: DraftingCompass },
  { format: "opensees", title: "OpenSees script…", icon: FileCode },
] as const;

interface Props {
  project: Project;
  /** The one on show, unless that is a run's. */
  revision: number;
  /** The text of the unsaved edits. */
  draft?: string;
  children: ReactNode;
}

/** All that can be taken out of a project, as commands for the menu and the palette, with their dialogs. */
export function ProjectFiles({ project, revision: shown, draft, children }: Props) {
  const utils = trpc.useUtils();
  const startImport = use(StartImport);
  const { address } = useAddress();
  const followsRun = address.tab === "results";
  const runId = (followsRun ? address.run : undefined) ?? project.lastRun?.id;
  const found = trpc.run.get.useQuery(runId ? { runId } : skipToken, {
    refetchInterval: ({ state }) => isActive(state.data) && 1000,
  }).data;
  const own = found?.projectId === project.id ? found : undefined;
  const run = own?.status === "done" ? own : undefined;
  const revision = followsRun && own ? own.revision : shown;
  const saving = useMutation({ mutationFn: (save: () => Promise<void>) => save() });
  // A dialog keeps to its run and its revision, whatever a teammate saves or runs meanwhile.
  const [errand, setErrand] = useState<
    { format: ExportFormat; revision: number } | { of: "report" | "results"; run: { id: string; revision: number } }
  >();

  async function saveModel() {
    const { text } = await utils.revision.get.fetch({ projectId: project.id, revision }, IMMUTABLE);
    downloadJson(`${project.name} r${revision}`, text);
  }

  async function saveResult() {
    if (!run) return;
    const result = await utils.run.result.fetch({ runId: run.id }, IMMUTABLE);
    downloadJson(`${project.name} r${run.revision} result`, `${JSON.stringify(result)}\n`);
  }

  const ofRun = { heading: "Results", isDisabled: !run };
  const json = { heading: "Model", icon: FileJson, isDirect: true };
  const saveDraft = (text: string) => () => downloadJson(`${project.name} unsaved`, text);
  const exports: FileCommand[] = [
    { ...ofRun, title: REPORT_COMMAND, icon: FileText, run: () => run && setErrand({ of: "report", run }) },
    {
      ...ofRun,
      title: "Results as a workbook or CSV…",
      icon: FileSpreadsheet,
      run: () => run && setErrand({ of: "results", run }),
    },
    {
      ...ofRun,
      title: run ? `Result of revision ${run.revision}` : "No result yet",
      icon: FileChartLine,
      isDirect: true,
      run: () => saving.mutate(saveResult),
    },
    { ...json, title: `Model, revision ${revision}`, run: () => saving.mutate(saveModel) },
    ...(draft === undefined ? [] : [{ ...json, title: "Model, with unsaved edits", run: saveDraft(draft) }]),
    ...FORMATS.map(({ format, ...look }) => ({
      ...look,
      heading: "Model",
      run: () => setErrand({ format, revision }),
    })),
  ];
  const imports = project.can.includes("edit")
    ? [{ title: "Import a file…", icon: Upload, run: () => startImport() }]
    : [];
  const onClose = () => setErrand(undefined);
  const RunDialog = errand && "of" in errand && errand.of === "report" ? ReportDialog : ResultsDialog;
  return (
    <FileCommands value={{ Import: imports, Export: exports }}>
      {children}
      <FailureDialog action={saving} />
      {errand &&
        ("format" in errand ? (
          <ExportDialog {...{ ...errand, project, draft, onClose }} />
        ) : (
          <RunDialog run={errand.run} hasDraft={draft !== undefined} {...{ project, onClose }} />
        ))}
    </FileCommands>
  );
}
