import { join } from "node:path";
import Ajv from "ajv";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { LIMITS, readWorkbook, writeWorkbook } from "@fixity/exchange";
import { convert } from "@/server/converter/convert";
import { convertFor } from "@/server/converter/waiting-line";
import { openQueue } from "@/server/queue/backend";
import { png } from "../report/logos";
import { ApiClient } from "../support/api-client";
import { ROOT } from "../support/command";
import { beamSheets, endOfReport, fetchFile, pdfText, reported } from "../support/files";
import { startInstall } from "../support/install";
import { beam, endlessModel } from "../support/models";
import { person, solved, solvedProject, teammate } from "../support/team";
import { waitFor } from "../support/wait";

let install, owner, api, projectId, runId;
const NAME = '=Hallé "α"/1';

beforeAll(async () => {
  install = await startInstall({ env: { FIXITY_CONCURRENT_RUNS: "1" } });
  owner = await person(install.url, "owner");
  ({ api } = owner);
  ({ projectId, runId } = await solvedProject(owner, { name: NAME }));
});
afterAll(() => install?.stop());

const send = (path, file) => api.send("POST", path, file);
const modelOf = async (id) => (await api.get(`/projects/${id}`)).body.model;
const propForce = async (id, revision = 1) =>
  (await api.runWhen(await api.startRun(id, revision), "done")).result.analyses.forces.reactions.B.fz;
const everything = () =>
  install.sql(
    `SELECT ${["Project", "Revision", "AuditEntry"].map((table) => `(SELECT count(*) FROM "${table}") AS "${table}"`)}`,
  );

async function changingNothing(request) {
  const before = await everything();
  const answer = await request();
  expect(await everything()).toEqual(before);
  return answer;
}

describe("an import", () => {
  test("is previewed without a change, and then makes a project that runs", async () => {
    const file = await writeWorkbook(beamSheets());
    const preview = await changingNothing(() => send("/imports/preview?fileName=beam.xlsx", file));
    expect(preview.body).toMatchObject({ format: "workbook", needsConsent: false, name: "beam" });
    expect(preview.body.notes).toContainEqual(expect.objectContaining({ kind: "taken" }));

    const { status, body } = await send("/imports?fileName=beam.xlsx&name=Prop", file);
    expect([status, body.revision]).toEqual([201, 1]);
    expect((await api.get(`/projects/${body.id}/revisions/1`)).body).toMatchObject({
      message: "Imported beam.xlsx",
      model: JSON.parse(preview.body.text),
    });
    expect(await propForce(body.id)).toBeCloseTo((3 * 20 * 6) / 8, 9);
  });

  test("names a fault's sheet, row and column, and changes nothing", async () => {
    const file = await writeWorkbook(beamSheets({ span: "six" }));
    for (const path of ["/imports", `/projects/${projectId}/imports`]) {
      const { status, body } = await changingNothing(() => send(path, file));
      expect([status, body.error.file.faults]).toMatchObject([400, [{ sheet: "Nodes", row: 3, column: "B" }]]);
      expect(body.error.message).toContain('sheet "Nodes", row 3, column B');
    }
  });

  test("asks about an ambiguous number, and reads it as it is told", async () => {
    const file = await writeWorkbook(beamSheets({ span: "1,250" }));
    const asked = await changingNothing(() => send("/imports", file));
    expect([asked.status, asked.body.error.file.question]).toEqual([400, "decimal"]);
    for (const [decimal, span] of [
      ["comma", 1.25],
      ["point", 1250],
    ]) {
      const { body } = await send(`/imports/preview?decimal=${decimal}`, file);
      expect(JSON.parse(body.text).nodes.B).toEqual([span, 0, 0]);
    }
  });

  test("asks for the units of a drawing that has none", async () => {
    const line = [0, "LINE", 8, "Beams", 10, 0, 20, 0, 30, 0, 11, 6000, 21, 0, 31, 0];
    const file = [0, "SECTION", 2, "ENTITIES", ...line, 0, "ENDSEC", 0, "EOF"].join("\n");
    expect((await send("/imports/preview", file)).body.error.file.question).toBe("units");
    const { nodes, units } = JSON.parse((await send("/imports/preview?length=mm", file)).body.text);
    expect(Object.values(nodes).map(([x]) => x * { mm: 1e-3, m: 1 }[units.length])).toEqual([0, 6]);
  });

  test("needs consent for what changes the forces, and writes that into the revision", async () => {
    const saf = readWorkbook((await fetchFile(api, `/projects/${projectId}/revisions/1/export?format=saf`)).bytes);
    const slab = {
      name: "StructuralSurfaceMember",
      rows: [
        ["Name", "Material", "Thickness [mm]", "Nodes"],
        ["S1", "S235", 200, "A;B"],
      ],
    };
    const file = await writeWorkbook([...saf, slab]);
    const refused = await changingNothing(() => send("/imports", file));
    expect([refused.status, refused.body.error.file.notes]).toMatchObject([409, [{ changesForces: true }]]);

    const { body } = await send("/imports?consent=true", file);
    const { message } = (await api.get(`/projects/${body.id}/revisions/1`)).body;
    expect(message).toContain(refused.body.error.file.notes[0].message.replace(/\.$/, ""));
  });

  test("into a project lists its changes, keeps our joints, and is merged with a later save", async () => {
    const joints = { J1: { law: "linear", stiffness: 30000 } };
    const id = await api.createProject({ ...beam(), joints });
    const other = await api.createProject(beam(40));
    const { bytes } = await fetchFile(api, `/projects/${other}/revisions/1/export?format=saf`);

    const { body: preview } = await changingNothing(() => send(`/projects/${id}/imports/preview`, bytes));
    expect(preview.base).toBe(1);
    expect(preview.changes.map(({ text }) => text).join()).toMatch(/40/);
    await api.post(`/projects/${id}/revisions`, {
      base: 1,
      model: { ...beam(), joints: { ...joints, J2: joints.J1 } },
    });

    expect((await send(`/projects/${id}/imports?base=1`, bytes)).body).toMatchObject({ revision: 3, merged: true });
    expect(Object.keys((await modelOf(id)).joints)).toEqual(["J1", "J2"]);
    expect(await propForce(id, 3)).toBeCloseTo((3 * 40 * 6) / 8, 9);
  });

  test.each([
    ["too large a file", () => Buffer.alloc(LIMITS.fileBytes + 1), 413, /limit of 20 MB/],
    ["no file", () => "", 400, /empty/],
    ["a picture", () => png(2, 2), 400, /not imported/],
    ["half a workbook", async () => (await writeWorkbook(beamSheets())).slice(0, 900), 400, /not imported/],
  ])("refuses %s", async (_, make, status, words) => {
    const answer = await changingNothing(async () => send("/imports", await make()));
    expect([answer.status, answer.body.error.message]).toEqual([status, expect.stringMatching(words)]);
  });

  test("says how to send a file to whoever sends a form", async () => {
    const body = new FormData();
    body.set("file", new Blob([JSON.stringify(beam())]), "beam.json");
    const headers = { authorization: `Bearer ${api.token}` };
    const answer = await fetch(`${install.url}/api/v1/imports`, { method: "POST", headers, body });
    expect((await answer.json()).error.message).toContain("--data-binary");
  });
});

describe("the converter's thread", () => {
  const upload = { name: "beam.json", bytes: Buffer.from(JSON.stringify(beam())) };
  // It is found beside the process's entry.
  beforeAll(() => void (process.argv[1] = join(ROOT, "dist", "service", "web.mjs")));

  test("is ended when it overruns its time, and the next one works", async () => {
    await expect(convert("readModel", upload, { seconds: 0 })).rejects.toMatchObject({ code: "too-large" });
    expect(await convert("readModel", upload, { seconds: 100 })).toMatchObject({ format: "json", name: "Beam" });
  });

  test("refuses a ninth waiting file of one caller, and still serves another", async () => {
    const ask = (userId) =>
      convertFor({ userId, teamId: "" }, "readModel", upload).then(
        ({ format }) => format,
        ({ code }) => code,
      );
    const outcomes = await Promise.all([...Array(9).fill("one"), "other"].map(ask));
    expect(outcomes).toEqual([...Array(8).fill("json"), "too-many", "json"]);
    expect(await ask("one")).toBe("json");
  });
});

describe("an export", () => {
  const exported = (query) => fetchFile(api, `/projects/${projectId}/revisions/1/export?${query}`);

  test.each(["json", "workbook", "saf"])("as %s gives the same forces when it is imported", async (format) => {
    const { bytes, headers } = await exported(`format=${format}`);
    expect(headers.get("fixity-changes-forces")).toBe("false");
    const { body } = await send("/imports", bytes);
    const { analyses } = (await api.runWhen(await api.startRun(body.id), "done")).result;
    const forces = Object.values(analyses).find(({ type }) => type === "static");
    expect(forces.reactions.B.fz).toBeCloseTo((3 * 20 * 6) / 8, 9);
  });

  test("has a safe name, its type, and its notes", async () => {
    const { headers, bytes } = await exported("format=csv&table=nodes");
    expect(Object.fromEntries(headers)).toMatchObject({
      "content-type": "text/csv; charset=utf-8",
      "content-disposition": `attachment; filename="_Halle ____1 r1 nodes.csv"; filename*=UTF-8''_Hall%C3%A9%20_%CE%B1__1%20r1%20nodes.csv`,
    });
    expect(bytes.toString()).toContain("B,6,0,0");
    expect((await exported("format=dxf")).bytes.toString()).toMatch(/\nLINE\r?\n/);
    expect((await exported("format=opensees&load=G")).bytes.toString()).toContain("element");
    const { body } = await api.get(`/projects/${projectId}/revisions/1/export/notes?format=saf`);
    expect(body.notes).toContainEqual(expect.objectContaining({ kind: "left-out" }));
  });

  test.each(["format=csv", "format=dxf&joint=J9", "format=opensees&load=Q", "format=pdf"])(
    "refuses %s",
    async (query) => {
      const { status, bytes } = await exported(query);
      expect([status, JSON.parse(bytes).error.code]).toEqual([400, "invalid"]);
    },
  );

  test("of results holds the run's numbers, as numbers", async () => {
    const workbook = readWorkbook((await fetchFile(api, `/runs/${runId}/results.xlsx`)).bytes);
    const reactions = workbook.find(({ name }) => /reactions/i.test(name));
    expect(reactions.rows.find((row) => row.includes("B"))).toContainEqual(expect.closeTo(45, 9));

    const { id } = (await api.get(`/runs/${runId}/tables`)).body.tables.find((each) => /reactions/.test(each.id));
    const csv = await fetchFile(api, `/runs/${runId}/results.csv?table=${encodeURIComponent(id)}`);
    expect(Number(/^B,0,([^,]+),/m.exec(csv.bytes.toString())[1])).toBeCloseTo(45, 9);
    expect((await api.get(`/runs/${runId}/results.csv?table=none`)).body.error.message).toContain(id);
  });

  test("the model's schema is public, and tells a model from a misspelt one", async () => {
    const { status, body } = await new ApiClient(install.url).get("/model.schema.json");
    const isModel = new Ajv({ strict: false }).compile(body);
    expect([status, isModel(beam()), isModel({ ...beam(), memebers: {} })]).toEqual([200, true, false]);
  });
});

describe("a report", () => {
  const BRIEF = { sections: ["verdicts"] };
  const fileOf = ({ runId, id }) => fetchFile(api, `/runs/${runId}/reports/${id}/file`);
  const textOf = async (report) => pdfText((await fileOf(report)).bytes);
  const hasPicture = async (report) => (await fileOf(report)).bytes.includes("/Subtype /Image");

  test("is of the run's revision, with the sections and the paper that were asked for", async () => {
    await api.post(`/projects/${projectId}/revisions`, { base: 1, model: beam(33) });
    const report = await reported(api, runId, { sections: ["frame"], paper: "Letter" });
    const { bytes, headers } = await fileOf(report);
    expect(report).toMatchObject({ status: "done", revision: 1, cover: "not-reviewed", size: bytes.length });
    expect(headers.get("content-type")).toBe("application/pdf");
    expect(bytes.toString("latin1")).toContain("/MediaBox [0 0 612 792]");

    const text = await pdfText(bytes);
    const { hash } = (await api.get(`/projects/${projectId}/revisions/1`)).body;
    // The prop carries 3qL/8 and the fixed end qL²/8.
    for (const words of [NAME, hash.slice(0, 12), /not reviewed/i, /\b45\.0/, /90\.0/]) expect(text).toMatch(words);
    expect(text).not.toContain("Material list");
    expect((await api.get(`/runs/${runId}/reports`)).body.items).toEqual([report]);
  });

  test("shows an approval only while it stands, and only on the engine that it was given on", async () => {
    const reviewer = await teammate(owner, "reviewer", "Checker");
    const own = await solvedProject(owner);
    async function decide(verdict) {
      const { id: reviewId } = await owner.trpc.review.request.mutate({ ...own, revision: 1 });
      await reviewer.trpc.review.decide.mutate({ ...own, reviewId, verdict });
    }
    const coverOf = async (report) => (await endOfReport(api, report.runId, report.id)).cover;
    const before = await reported(api, own.runId, BRIEF);
    await decide("approved");
    const approved = await reported(api, own.runId, BRIEF);
    expect([await coverOf(before), approved.cover]).toEqual(["approved-since", "approved"]);
    expect(await textOf(approved)).toMatch(/Approved.*Checker/i);
    expect(await textOf(approved)).not.toMatch(/not reviewed/i);

    const later = await solved(owner, own.projectId, 1);
    await install.sql(`UPDATE "Run" SET engine = '0.0.1' WHERE id = $1`, [later]);
    expect(await textOf(await reported(api, later, BRIEF))).toMatch(/not reviewed/i);

    await decide("changesRequested");
    expect([await coverOf(approved), (await fileOf(approved)).status]).toEqual(["withdrawn", 409]);
    expect(await textOf(await reported(api, own.runId, BRIEF))).toMatch(/Changes were requested by Checker/);
  });

  test("carries the team's logo, which must be a small PNG or JPEG", async () => {
    const path = `/teams/${owner.teamId}/logo`;
    const logo = png(120, 40);
    expect((await api.send("PUT", path, logo)).status).toBe(200);
    for (const [file, status] of [
      ["<svg/>", 400],
      [logo.subarray(0, 50), 400],
      [Buffer.alloc(1_000_001), 413],
    ])
      expect((await api.send("PUT", path, file)).status).toBe(status);
    const shown = await fetchFile(api, path);
    expect([shown.headers.get("content-type"), shown.bytes]).toEqual(["image/png", logo]);

    expect(await hasPicture(await reported(api, runId, BRIEF))).toBe(true);
    expect(await hasPicture(await reported(api, runId, { ...BRIEF, logo: false }))).toBe(false);
    await api.send("DELETE", path);
    expect((await api.get(path)).status).toBe(404);
  });

  test("outlives a lost job and a second delivery, and gives up on one that kills its workers", async () => {
    const busy = await api.runModel(endlessModel());
    await api.runWhen(busy, "running");
    expect((await api.post(`/runs/${busy}/reports`)).body.error.message).toMatch(/no result.*running/);
    const start = async () => ({ runId, id: (await api.post(`/runs/${runId}/reports`, BRIEF)).body.id });
    const [lost, deadly] = [await start(), await start()];
    expect((await fileOf(lost)).status).toBe(409);
    await install.sql(`UPDATE "Report" SET attempts = 3 WHERE id = $1`, [deadly.id]);

    const [{ value: name }] = await install.sql(`SELECT value FROM "Setting" WHERE name = 'queueName'`);
    const queue = openQueue({ name, databaseUrl: install.databaseUrl, redisUrl: "" });
    try {
      await waitFor("its job to go", async () => (await queue.getJob(lost.id)) && queue.remove(lost.id));
      await api.post(`/runs/${busy}/cancel`);
      const done = await endOfReport(api, runId, lost.id);
      expect(done.status).toBe("done");
      const again = await queue.add("report", { reportId: lost.id });
      await waitFor("the second delivery", () => again.isCompleted());
      expect(await endOfReport(api, runId, lost.id)).toEqual(done);
    } finally {
      await queue.close();
    }
    expect(await endOfReport(api, runId, deadly.id)).toMatchObject({
      status: "failed",
      error: expect.stringMatching(/stopped 3 times/),
    });
  });

  test("that cannot be written fails with the cause", async () => {
    await install.sql(`INSERT INTO "TeamLogo" VALUES ($1, 'image/png', 'damaged')`, [owner.teamId]);
    const report = await reported(api, runId, BRIEF);
    expect(report).toMatchObject({ status: "failed", cover: null, error: expect.stringMatching(/logo/i) });
    expect(JSON.parse((await fileOf(report)).bytes).error.message).toContain(report.error);
  });
});
