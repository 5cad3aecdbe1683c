import { Link2Off } from "lucide-react";
import { api, ifFound } from "../../_lib/server";
import { Providers } from "../../_shell/providers";
import { VisitorBar } from "../../_shell/top-bar";
import { Placeholder } from "../../_ui/states";
import { SharedProject } from "./shared-project";

export const metadata = { title: "Shared project", robots: { index: false } };

export default async function SharePage({ params }: { params: Promise<{ token: string }> }) {
  const { token } = await params;
  const link = await ifFound((await api()).sharing.open({ token }));
  return (
    <div className="flex h-dvh flex-col">
      {link ? (
        <Providers link={token}>
          <SharedProject projectId={link.projectId} />
        </Providers>
      ) : (
        <>
          <VisitorBar />
          <main className="flex flex-1 dotted-paper">
            <h1 className="sr-only">Fixity</h1>
            <Placeholder icon={Link2Off} title="This link does not work">
              It is wrong, or has been revoked. Ask whoever sent it for a new one.
            </Placeholder>
          </main>
        </>
      )}
    </div>
  );
}
