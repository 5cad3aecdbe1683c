import { afterAll, beforeAll, expect, test } from "vitest";
import { refusedAs, signedUp } from "../support/browser-client";
import { Install } from "../support/install";
import { beam } from "../support/models";

const install = new Install();
let trpc;
beforeAll(async () => {
  await install.start();
  ({ trpc } = await signedUp(install.url, "owner"));
});
afterAll(() => install.stop());

const create = async (text = JSON.stringify(beam()), name = "Beam") =>
  (await trpc.project.create.mutate({ name, text })).id;
const save = (projectId, base, q) =>
  trpc.revision.save.mutate({ projectId, base, text: JSON.stringify(beam(q)), message: `q = ${q}` });

test("a revision keeps its author's text, and its hash follows only the content", async () => {
  const reordered = Object.fromEntries(Object.entries(beam()).reverse());
  const text = `\uFEFF${JSON.stringify(reordered, null, "\t").replaceAll("\n", "\r\n")}`;
  const projectId = await create(text);
  await save(projectId, 1, 20);
  await save(projectId, 2, 21);

  expect((await trpc.revision.get.query({ projectId, revision: 1 })).text).toBe(text);
  const [third, second, first] = await trpc.revision.list.query({ projectId });
  expect(third).toMatchObject({ revision: 3, message: "q = 21", author: { name: "owner" } });
  expect(second.hash).toBe(first.hash);
  expect(third.hash).not.toBe(first.hash);
});

test("of twenty saves of one load from one base, one is kept and the others are told", async () => {
  const projectId = await create();
  const outcomes = await Promise.allSettled(Array.from({ length: 20 }, (_, index) => save(projectId, 1, index + 21)));
  const refusals = outcomes.filter(({ status }) => status === "rejected").map(({ reason }) => reason);
  expect(refusals).toHaveLength(19);
  for (const refusal of refusals) expect(refusal).toMatchObject(refusedAs("CONFLICT", /the latest is 2/));
  for (const { data } of refusals)
    expect(data.overtaken).toMatchObject({ latest: 2, clashes: [{ reason: expect.any(String) }] });

  const winner = outcomes.findIndex(({ status }) => status === "fulfilled") + 21;
  expect(await trpc.revision.list.query({ projectId })).toHaveLength(2);
  expect(JSON.parse((await trpc.revision.get.query({ projectId, revision: 2 })).text)).toEqual(beam(winner));
});

test("an invalid model lists its faults with their places, and nothing is saved", async () => {
  const projectId = await create();
  const text = JSON.stringify({ ...beam(), suports: {} }, null, 2).replace('"to": "B"', '"to": "X"');
  const error = await trpc.revision.save.mutate({ projectId, base: 1, text }).catch((error) => error);
  expect(error.data.code).toBe("BAD_REQUEST");
  expect(error.data.faults).toMatchObject([
    { path: ["members", "B1", "to"], line: expect.any(Number) },
    { path: ["suports"], line: expect.any(Number) },
  ]);
  expect((await trpc.project.get.query({ projectId })).revision).toBe(1);
  await expect(create(text, "Invalid")).rejects.toMatchObject(refusedAs("BAD_REQUEST"));
  expect(await install.sql(`SELECT 1 FROM "Project" WHERE name = 'Invalid'`)).toEqual([]);
});

test.each([`UPDATE "Revision" SET text = '{}'`, `DELETE FROM "Revision"`, `TRUNCATE "Revision" CASCADE`])(
  "the database refuses %s",
  async (statement) => {
    await expect(install.sql(statement)).rejects.toThrow("A revision is immutable");
  },
);

test("a name stays text, and the list starts with the latest change", async () => {
  const name = `<b>Halle Süd</b> '); DROP TABLE "Project"; -- 🏗`;
  const projectId = await create(undefined, name);
  await create();
  await save(projectId, 1, 5);
  const { id } = await trpc.run.start.mutate({ projectId, revision: 2 });
  expect((await trpc.project.list.query())[0]).toMatchObject({ name, revision: 2, lastRun: { id, revision: 2 } });
});

test("a model that is too large is refused by its limit", async () => {
  await expect(create(" ".repeat(33 * 2 ** 20))).rejects.toMatchObject(refusedAs("PAYLOAD_TOO_LARGE", /32 MiB/));
});

test("an error inside the server is logged, and not shown", async () => {
  await install.sql(`ALTER TABLE "Project" RENAME TO "Away"`);
  const error = await trpc.project.list.query().catch((error) => error);
  await install.sql(`ALTER TABLE "Away" RENAME TO "Project"`);
  expect(error).toMatchObject(refusedAs("INTERNAL_SERVER_ERROR", /^The server could not do that/));
  expect(JSON.stringify(error.shape)).not.toMatch(/prisma|stack/i);
  await expect.poll(() => install.launcher.output.stderr).toMatch(/Project.* does not exist/);
});
