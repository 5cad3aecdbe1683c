"use client";
import { OctagonAlert } from "lucide-react";
import { Button } from "./_ui/button";
import { Placeholder } from "./_ui/states";

export default function ErrorPage() {
  const reload = <Button onClick={() => location.reload()}>Reload</Button>;
  return (
    <main className="flex h-dvh dotted-paper">
      <h1 className="sr-only">Fixity</h1>
      <Placeholder icon={OctagonAlert} title="This page could not be shown" actions={reload}>
        Saved revisions and runs are not affected. If reloading does not help, look in the server’s log.
      </Placeholder>
    </main>
  );
}
