import { Check } from "lucide-react";
import { useState } from "react";
import { counted } from "@/packages/views/numbers";
import { useClient, type Account } from "../../_lib/trpc";
import { AskButton, AskDialog } from "../../_ui/action";
import { Badge } from "../../_ui/badge";
import { Button } from "../../_ui/button";
import { CopyField } from "../../_ui/copy-field";
import { Dialog } from "../../_ui/dialog";
import { Field } from "../../_ui/field";
import { Row } from "../../_ui/rows";
import { CurrentPassword } from "../current-password";

function RecoveryCodes({ codes, onClose }: { codes: string[]; onClose: () => void }) {
  return (
    <Dialog
      title="Keep your recovery codes"
      about="Each signs you in once without your app. They are not shown again."
      onClose={onClose}
    >
      <ul
        aria-label="Recovery codes"
        className="grid grid-cols-2 gap-1 rounded-lg bg-wash p-3 text-center font-mono text-xs"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <CopyField label="All the codes" value={codes.join(" ")} />
      <Button look="primary" onClick={onClose}>
        I have kept them
      </Button>
    </Dialog>
  );
}

export function TwoStep({ account }: { account: Account }) {
  const client = useClient();
  const [key, setKey] = useState<{ secret: string; qrCode: string }>();
  const [codes, setCodes] = useState<{ recoveryCodes: string[] }>();
  const password = <CurrentPassword account={account} />;
  const detail = account.twoStep
    ? `${counted(account.twoStep.recoveryCodesLeft, "recovery code")} left.`
    : "Asks for a code from an authenticator app as well as your password.";
  return (
    <Row title="Two-step sign-in" detail={detail}>
      {account.twoStep ? (
        <>
          <Badge tone="good" icon={Check}>
            On
          </Badge>
          <AskButton
            button={{ children: "New recovery codes" }}
            title="Make new recovery codes"
            about="The old ones stop working."
            action="Make them"
            submit={(field) => client.twoStep.renewCodes.mutate({ password: field("password") }).then(setCodes)}
          >
            {password}
          </AskButton>
          <AskButton
            button={{ children: "Turn off" }}
            title="Turn two-step sign-in off?"
            action="Turn it off"
            submit={(field) => client.twoStep.end.mutate({ password: field("password") })}
          >
            {password}
          </AskButton>
        </>
      ) : (
        <AskButton
          button={{ children: "Set up" }}
          title="Set up two-step sign-in"
          action="Continue"
          submit={(field) => client.twoStep.begin.mutate({ password: field("password") }).then(setKey)}
        >
          {password}
        </AskButton>
      )}
      {key && (
        <AskDialog
          title="Add Fixity to your authenticator app"
          about="Scan the picture or type the key, then give the code that the app shows."
          action="Turn on"
          submit={(field) => client.twoStep.confirm.mutate({ code: field("code") }).then(setCodes)}
          onClose={() => setKey(undefined)}
        >
          <img src={key.qrCode} alt="QR code of the key" className="mx-auto size-48 rounded-lg border" />
          <CopyField label="Key" value={key.secret} />
          <Field label="Code" name="code" inputMode="numeric" autoComplete="one-time-code" required />
        </AskDialog>
      )}
      {codes && !key && <RecoveryCodes codes={codes.recoveryCodes} onClose={() => setCodes(undefined)} />}
    </Row>
  );
}
