import { MailX } from "lucide-react";
import { api } from "../../_lib/server";
import { Message } from "../message";
import { ResetForm } from "./reset-form";

export const metadata = { title: "Reset your password" };

export default async function ResetPage() {
  if ((await (await api()).account.site()).mail) return <ResetForm />;
  return (
    <Message icon={MailX} title="This install sends no mail">
      Ask whoever runs it for a link that sets a new password.
    </Message>
  );
}
