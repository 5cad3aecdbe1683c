import { z } from "zod";
import * as rules from "../access/rules";
import { code, currentPassword, flag, line, reference, wholeNumber } from "../inputs";
import { byId, done, named, time } from "../schemas/common";
import { listTokens, makeToken, revokeToken } from "../services/api-tokens";
import { listDevices, revokeDevice } from "../services/devices";
import { beginTwoStep, confirmTwoStep, endTwoStep, renewRecoveryCodes } from "../services/two-step";
import { list, mutation } from "./operation";

export const device = {
  list: list({
    summary: "The browsers that are signed in",
    route: "GET /me/devices",
    rule: rules.account,
    item: named.extend({
      userAgent: z.string(),
      client: z.string(),
      createdAt: time,
      lastUsedAt: time,
      current: z.boolean(),
    }),
    key: byId,
    read: listDevices,
  }),
  revoke: mutation({
    summary: "Sign a browser out",
    route: "DELETE /me/devices/{deviceId}",
    rule: rules.account,
    input: { deviceId: reference },
    output: done,
    handle: revokeDevice,
  }),
};

const recoveryCodes = z.object({ recoveryCodes: z.array(z.string()).describe("Shown this once. Each works once.") });

export const twoStep = {
  begin: mutation({
    summary: "Make a key for an authenticator app",
    route: "POST /me/two-step",
    rule: rules.account,
    input: { password: currentPassword },
    output: z.object({ secret: z.string(), uri: z.string(), qrCode: z.string().describe("A PNG, as a data URL.") }),
    handle: beginTwoStep,
  }),
  confirm: mutation({
    summary: "Turn two-step sign-in on, with a code from the app",
    route: "POST /me/two-step/confirm",
    rule: rules.account,
    input: { code },
    output: recoveryCodes,
    handle: confirmTwoStep,
  }),
  renewCodes: mutation({
    summary: "Replace the recovery codes",
    route: "POST /me/two-step/recovery-codes",
    rule: rules.account,
    input: { password: currentPassword },
    output: recoveryCodes,
    handle: renewRecoveryCodes,
  }),
  end: mutation({
    summary: "Turn two-step sign-in off",
    route: "POST /me/two-step/end",
    rule: rules.account,
    input: { password: currentPassword },
    output: done,
    handle: endTwoStep,
  }),
};

const apiToken = named.extend({
  readOnly: z.boolean(),
  createdAt: time,
  expiresAt: time.nullable(),
  lastUsedAt: time.nullable(),
});

export const token = {
  list: list({
    summary: "The account's API tokens",
    route: "GET /me/tokens",
    rule: rules.account,
    item: apiToken,
    key: byId,
    read: listTokens,
  }),
  create: mutation({
    summary: "Make an API token",
    route: "POST /me/tokens",
    status: 201,
    rule: rules.account,
    input: {
      name: line("The token's name", 100),
      readOnly: flag("Read-only").default(false),
      days: wholeNumber("The number of days", 3650)
        .nullable()
        .default(90)
        .describe("Until it expires; null for never."),
    },
    output: apiToken.extend({ token: z.string().describe("Shown this once.") }),
    handle: makeToken,
  }),
  revoke: mutation({
    summary: "Revoke an API token",
    route: "DELETE /me/tokens/{tokenId}",
    rule: rules.account,
    input: { tokenId: reference },
    output: done,
    handle: revokeToken,
  }),
};
