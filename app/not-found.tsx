import { SearchX } from "lucide-react";
import Link from "next/link";
import { buttonClass } from "./_ui/button";
import { Placeholder } from "./_ui/states";

export const metadata = { title: "Not found" };

export default function NotFound() {
  const back = (
    <Link href="/projects" className={buttonClass()}>
      Go to your projects
    </Link>
  );
  return (
    <main className="flex h-dvh dotted-paper">
      <h1 className="sr-only">Fixity</h1>
      <Placeholder icon={SearchX} title="Not found" actions={back}>
        Nothing is at this address, or it belongs to a team that you are not in. If a colleague sent you the link, ask
        them for an invitation.
      </Placeholder>
    </main>
  );
}
