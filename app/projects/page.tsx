import { formatModel, parseModel } from "@fixity/model";
import { Upload } from "lucide-react";
import Link from "next/link";
import { EXAMPLES } from "@/examples";
import { Thumbnail } from "../_drawing/thumbnail";
import { requireAccount } from "../_lib/server";
import { HomeBar } from "../_shell/top-bar";
import { buttonClass } from "../_ui/button";
import { PageBody, Section } from "../_ui/section";
import { ExampleCards } from "./example-cards";
import { ProjectList } from "./project-list";

export const metadata = { title: "Projects" };

export default async function ProjectsPage() {
  const account = await requireAccount("/projects");
  const examples = EXAMPLES.map(({ id, name, description, document }) => ({
    id,
    name,
    description,
    text: formatModel(document),
    picture: <Thumbnail model={parseModel(document).model} />,
  }));
  const upload = (
    <Link href="/projects/new" className={buttonClass("primary")}>
      <Upload size={14} />
      Upload a model
    </Link>
  );
  return (
    <>
      <HomeBar account={account} current="/projects" />
      <main>
        <PageBody>
          <Section title="Projects" about="Yours and your teams’, the latest change first." actions={upload}>
            <ProjectList showTeams={account.teams.length > 1} />
          </Section>
          <ExampleCards examples={examples} teams={account.teams} />
        </PageBody>
      </main>
    </>
  );
}
