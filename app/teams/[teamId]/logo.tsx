import { LOGO_BYTES } from "@/packages/report/options";
import { PickButton } from "../../_exchange/pick-button";
import { readAsBase64 } from "../../_exchange/read-file";
import { trpc, useClient, type Team } from "../../_lib/trpc";
import { ActionButton, FailureDialog, useAction } from "../../_ui/action";
import { Row } from "../../_ui/rows";
import { megabytes } from "@/packages/exchange/limits";

export function LogoRow({ team: { id: teamId, can } }: { team: Team }) {
  const client = useClient().team;
  const uploading = useAction();
  const query = trpc.team.shownLogo.useQuery({ teamId });
  const manages = can.includes("manage");
  const upload = (file: File) =>
    uploading.mutate(async () => client.setLogo.mutate({ teamId, file: await readAsBase64(file, LOGO_BYTES) }));
  const detail = `For the cover of reports.${manages ? ` A PNG or a JPEG of at most ${megabytes(LOGO_BYTES)}.` : ""}`;
  return (
    <Row title="Logo" detail={detail}>
      {query.data ? (
        // On white in either theme, as it is on paper.
        <img
          src={query.data}
          alt="The team’s logo"
          className="h-12 max-w-48 rounded-md border bg-[#fff] object-contain p-1"
        />
      ) : (
        <span className="text-muted">{query.error ? "Could not load it" : query.isSuccess && "None"}</span>
      )}
      {manages && (
        <PickButton accept={["image/png", "image/jpeg"]} busy={uploading.isPending} onFile={upload}>
          {query.data ? "Replace the logo" : "Add a logo"}
        </PickButton>
      )}
      {manages && query.data && (
        <ActionButton look="quiet" aria-label="Remove the logo" act={() => client.removeLogo.mutate({ teamId })}>
          Remove
        </ActionButton>
      )}
      <FailureDialog action={uploading} />
    </Row>
  );
}
