import { api, orNotFound, requireAccount, type SearchParams } from "../../_lib/server";
import { Workspace } from "../../_project/workspace";

interface Props {
  params: Promise<{ projectId: string }>;
  searchParams: SearchParams;
}

export async function generateMetadata({ params }: Props) {
  const { projectId } = await params;
  // The page itself reports whatever is wrong.
  const project = await (await api()).project.get({ projectId }).catch(() => null);
  return { title: project?.name ?? "Not found" };
}

export default async function ProjectPage({ params, searchParams }: Props) {
  const { projectId } = await params;
  const query = Object.entries(await searchParams).map(([key, value]) => [key, String(value)]);
  const account = await requireAccount(`/projects/${projectId}?${new URLSearchParams(query)}`);
  const project = await orNotFound((await api()).project.get({ projectId }));
  return <Workspace key={projectId} account={account} initial={project} />;
}
