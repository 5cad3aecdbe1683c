import { json } from "../http/responses";
import { describeAccount } from "../services/accounts";
import type { Route } from "./route";

export const accountRoutes: Route[] = [
  { method: "GET", path: "/me", answer: async ({ caller }) => json(await describeAccount(caller)) },
];
