import { requireAccount } from "../../_lib/server";
import { HomeBar } from "../../_shell/top-bar";
import { NewProject } from "./new-project";

export const metadata = { title: "New project" };

export default async function NewProjectPage() {
  const account = await requireAccount("/projects/new");
  return (
    <div className="flex h-dvh flex-col">
      <HomeBar account={account} />
      <main className="flex min-h-0 flex-1 flex-col">
        <h1 className="sr-only">New project</h1>
        <NewProject account={account} />
      </main>
    </div>
  );
}
