import { Readable } from "node:stream";
import { z } from "zod";
import { TEAM_ACTIONS, type TeamAction } from "../access/roles";
import * as rules from "../access/rules";
import { attachment } from "../http/responses";
import { currentPassword, email, password, personName, token } from "../inputs";
import { done, id, named, role } from "../schemas/common";
import { deleteAccount } from "../services/account-deletion";
import { exportAccount } from "../services/account-export";
import { describeAccount, describeSite, renameAccount, signUp } from "../services/accounts";
import { changeAddress, resendAddressLink, verifyAddress } from "../services/addresses";
import { changePassword, requestReset, setPassword } from "../services/passwords";
import { mutation, query, raw } from "./operation";

const address = z.object({ email: z.string() });

const profile = named.extend({
  email: z.string(),
  verified: z.boolean(),
  pendingEmail: z.string().nullable(),
  isOperator: z.boolean(),
  hasPassword: z.boolean(),
  twoStep: z.object({ recoveryCodesLeft: z.number() }).nullable(),
  teams: z.array(
    named.extend({ role, grantable: z.array(role), can: z.array(z.enum(Object.keys(TEAM_ACTIONS) as TeamAction[])) }),
  ),
});

export const account = {
  site: query({
    summary: "How people get in to this install",
    route: "GET /site",
    rule: rules.anyone,
    output: z.object({ invitationOnly: z.boolean(), mail: z.boolean(), sso: z.string().nullable() }),
    handle: describeSite,
  }),
  signUp: mutation({
    summary: "Make an account, with a team of its own",
    route: "POST /accounts",
    status: 201,
    rule: rules.anyone,
    input: { name: personName, email, password, invitation: token.optional() },
    output: address.extend({ id }),
    handle: signUp,
  }),
  requestReset: mutation({
    summary: "Mail a link that sets a new password, if the address has an account",
    route: "POST /password-resets",
    rule: rules.anyone,
    input: { email },
    output: done,
    handle: requestReset,
  }),
  setPassword: mutation({
    summary: "Set a password with the token of a link",
    route: "POST /passwords",
    rule: rules.anyone,
    input: { token, password },
    output: address,
    handle: (_, input) => setPassword(input),
  }),
  verify: mutation({
    summary: "Confirm an address with the token of a link",
    route: "POST /verifications",
    rule: rules.anyone,
    input: { token },
    output: address,
    handle: (_, input) => verifyAddress(input.token),
  }),
  me: query({
    summary: "The account and its teams",
    route: "GET /me",
    rule: rules.account,
    output: profile,
    handle: describeAccount,
  }),
  rename: mutation({
    summary: "Change the name that others see",
    route: "PATCH /me",
    rule: rules.account,
    input: { name: personName },
    output: done,
    handle: renameAccount,
  }),
  changePassword: mutation({
    summary: "Change the password, and sign the other devices out",
    route: "PUT /me/password",
    rule: rules.account,
    input: { password: currentPassword, newPassword: password },
    output: done,
    handle: changePassword,
  }),
  changeEmail: mutation({
    summary: "Mail a link to a new address, which becomes the account's when the link is followed",
    route: "PUT /me/email",
    rule: rules.account,
    input: { email, password: currentPassword },
    output: done,
    handle: changeAddress,
  }),
  resendVerification: mutation({
    summary: "Mail the link that confirms the address again",
    route: "POST /me/verification",
    rule: rules.account,
    output: done,
    handle: resendAddressLink,
  }),
  export: raw({
    summary: "Download the account's data",
    route: "GET /me/export",
    form: "download",
    rule: rules.account,
    output: z.looseObject({ account: profile }),
    respond: async (caller) =>
      attachment(
        Readable.toWeb(Readable.from(exportAccount(caller), { objectMode: false })) as ReadableStream,
        "fixity-export.json",
      ),
  }),
  delete: mutation({
    summary: "Delete the account; its teams keep their history",
    route: "POST /me/deletion",
    rule: rules.account,
    input: { password: currentPassword },
    output: done,
    handle: deleteAccount,
  }),
};
