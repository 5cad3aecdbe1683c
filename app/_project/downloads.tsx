import { skipToken, useMutation } from "@tanstack/react-query";
import { Download, FileChartLine, FileJson } from "lucide-react";
import { downloadJson } from "../_lib/download";
import { messageOf } from "../_lib/errors";
import { IMMUTABLE, isActive, trpc, type Project } from "../_lib/trpc";
import { Menu, MenuItem } from "../_ui/menu";
import { Notice } from "../_ui/notice";

interface Props {
  project: Project;
  revision: number;
  runId: string | undefined;
  /** Offers the run's own model in place of `revision`. */
  followsRun: boolean;
}

export function Downloads({ project, revision: shown, runId, followsRun }: Props) {
  const utils = trpc.useUtils();
  const run = trpc.run.get.useQuery(runId ? { runId } : skipToken, {
    refetchInterval: ({ state }) => isActive(state.data) && 1000,
  }).data;
  const own = run?.projectId === project.id ? run : undefined;
  const revision = followsRun && own ? own.revision : shown;
  const { mutate: download, error } = useMutation({ mutationFn: (save: () => Promise<void>) => save() });

  async function saveModel() {
    const { text } = await utils.revision.get.fetch({ projectId: project.id, revision }, IMMUTABLE);
    downloadJson(`${project.name} r${revision}`, text);
  }

  async function saveResult() {
    if (!own) return;
    const result = await utils.run.result.fetch({ runId: own.id }, IMMUTABLE);
    downloadJson(`${project.name} r${own.revision} result`, `${JSON.stringify(result)}\n`);
  }

  return (
    <Menu label="Download" icon={Download}>
      <MenuItem icon={FileJson} onClick={() => download(saveModel)}>
        Model, revision {revision}
      </MenuItem>
      <MenuItem icon={FileChartLine} disabled={own?.status !== "done"} onClick={() => download(saveResult)}>
        {own?.status === "done" ? `Result of revision ${own.revision}` : "No result yet"}
      </MenuItem>
      {error && <Notice level="danger">{messageOf(error)}</Notice>}
    </Menu>
  );
}
