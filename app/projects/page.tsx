import { Plus } from "lucide-react";
import Link from "next/link";
import { EXAMPLES } from "@/examples";
import { ImportButton, Importing } from "../_exchange/importing";
import { requireAccount } from "../_lib/server";
import { HomeBar } from "../_shell/top-bar";
import { buttonClass } from "../_ui/button";
import { PageBody, Section } from "../_ui/section";
import { ExampleCards } from "./example-cards";
import { ProjectList } from "./project-list";
import { teamsOpenTo } from "./team-select";

export const metadata = { title: "Projects" };

const examples = EXAMPLES.map(({ id, name, description }) => ({ id, name, description }));

export default async function ProjectsPage() {
  const account = await requireAccount("/projects");
  const mayCreate = teamsOpenTo(account.teams).length > 0;
  const create = mayCreate && (
    <div className="flex gap-2">
      <ImportButton />
      <Link href="/projects/new" className={buttonClass("primary")}>
        <Plus size={14} />
        New project
      </Link>
    </div>
  );
  return (
    <>
      <HomeBar account={account} current="/projects" />
      <Importing into={{ teams: account.teams }}>
        <main>
          <h1 className="sr-only">Your projects</h1>
          <PageBody>
            <Section title="Projects" about="Yours and your teams’, the latest change first." actions={create}>
              <ProjectList showTeams={account.teams.length > 1} mayCreate={mayCreate} />
            </Section>
            {mayCreate && <ExampleCards examples={examples} teams={account.teams} />}
          </PageBody>
        </main>
      </Importing>
    </>
  );
}
