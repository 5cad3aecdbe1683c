import { expect, test } from "vitest";
import { newToken } from "../auth/tokens";
import { loggablePath } from "./requests";

test("a logged path keeps its route and ids, and loses tokens and the query", () => {
  const project = "/api/v1/projects/0193f5a2-7c1e-7000-8000-0123456789ab/revisions/12";
  expect(loggablePath(`${project}?search=secret`)).toBe(project);
  expect(loggablePath("/api/trpc/account.resendVerification,run.get")).toBe(
    "/api/trpc/account.resendVerification,run.get",
  );
  expect(loggablePath(`/set-password/${newToken().token}`)).toBe("/set-password/…");
});
