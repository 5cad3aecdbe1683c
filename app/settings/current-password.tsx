import type { Account } from "../_lib/trpc";
import { Field } from "../_ui/field";

/** An account of single sign-on may have none. */
export const CurrentPassword = ({ account }: { account: Account }) =>
  account.hasPassword && (
    <Field label="Current password" name="password" type="password" autoComplete="current-password" required />
  );
