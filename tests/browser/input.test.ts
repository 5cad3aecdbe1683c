import { beforeAll, expect, test } from "vitest";
import { beam } from "../support/models";
import { labels } from "./geometry";
import { eventually, refusal, useSite } from "./site";
import { PASSWORD, type Visitor } from "./visitor";

const { install, arrive } = useSite();
const MARKUP = "<img src=x onerror=alert(1)>";
let owner: Visitor;

beforeAll(async () => {
  owner = await arrive();
  await owner.signUp(MARKUP, "owner@example.com");
});

test("markup in any name stays text on every page", async () => {
  async function expectText({ page, see }: Visitor) {
    await see(MARKUP);
    expect(await page.locator("img").count()).toBe(0);
  }
  const { members, loadCases, ...rest } = beam();
  const loads = [{ ...loadCases.G.loads[0], member: MARKUP }];
  await owner.upload({
    ...rest,
    name: MARKUP,
    members: { [MARKUP]: members.B1 },
    loadCases: { [MARKUP]: { loads } },
    analyses: { [MARKUP]: { type: "static", load: MARKUP } },
  });
  expect(await labels(await owner.figure("The model"), "name")).toContain(MARKUP);
  await expectText(owner);
  await owner.run();
  expect(await owner.region("Verdict").textContent()).toContain(MARKUP);
  await expectText(owner);
  await owner.openTab("History");
  await owner.see("First revision");
  await expectText(owner);

  const link = await owner.makeInvitation(MARKUP);
  await expectText(owner);
  const newcomer = await arrive();
  await newcomer.page.goto(link);
  await expectText(newcomer);
  await newcomer.fillAccount("Newcomer", "newcomer@example.com");
  expect(await newcomer.region("Projects").getByRole("listitem").textContent()).toContain(MARKUP);
  await expectText(newcomer);
});

test("an invalid upload lists all its faults, makes no project, and is still there after a reload", async () => {
  const text = JSON.stringify({ ...beam(), nodes: { A: [0, 0, 0], B: ["6 kN", 0, 0] }, suports: {} }, null, 1);
  await owner.page.goto("/projects/new");
  await owner.chooseFile(text.replaceAll("\n", "\r\n"));
  await owner.region("Faults").waitFor();
  await owner.page.reload();
  const faults = owner.region("Faults").getByRole("listitem");
  await eventually(() => faults.allTextContents()).toEqual([
    expect.stringMatching(/nodes\.B\[0\].*unit/),
    expect.stringMatching(/suports.*did you mean "supports"/),
  ]);
  expect(await owner.button("Create project").isDisabled()).toBe(true);
  await faults.first().click();
  await eventually(() => owner.page.evaluate(() => String(getSelection()))).toBe('"6 kN"');
});

test("a file in UTF-16 opens, and a damaged one is refused without touching the text", async () => {
  const text = JSON.stringify({ ...beam(), name: "Poutre à âme pleine" });
  await owner.page.goto("/projects/new");
  await owner.chooseFile(Buffer.from(`\uFEFF${text}`, "utf16le"));
  await eventually(() => owner.page.getByLabel("Project name").inputValue()).toBe("Poutre à âme pleine");
  await owner.chooseFile(Buffer.from(`\xEF\xBB\xBF${text}`, "latin1"), "old.json");
  await owner.see(/old\.json was not opened.*UTF-8/);
  expect(await owner.editor.textContent()).toBe(text);
});

test("an address that names no run or revision of the project says so", async () => {
  await owner.upload(beam());
  await owner.run();
  const otherRun = new URL(owner.page.url()).search;
  await owner.upload(beam(5));
  const { pathname } = new URL(owner.page.url());

  await owner.page.goto(pathname + otherRun);
  await owner.see("This project has no such run");
  await owner.page.goto(`${pathname}?revision=7`);
  await owner.see("There is no such revision");
});

test("a refused sign-up says why and keeps what was typed, all by keyboard", async () => {
  const { page, see, button, takeErrors } = await arrive();
  await page.goto("/sign-up");
  await eventually(() => button("Create account").isEnabled()).toBe(true);
  await page.getByLabel("Name").focus();
  for (const [text, key] of [
    ["Second", "Tab"],
    ["second@example.com", "Tab"],
    ["short", "Enter"],
  ]) {
    await page.keyboard.type(text);
    await page.keyboard.press(key);
  }
  await see("The password must have at least 8 characters.");
  expect(await page.getByLabel("Email").inputValue()).toBe("second@example.com");
  expect(takeErrors()).toEqual([refusal(400)]);
});

test("an account made on the command line sets its password by link, and the chosen theme stays", async () => {
  const { stderr } = await install.command("user", "add", "added@example.com");
  const { page, see, button } = await arrive({ colorScheme: "light" });
  await page.goto(/http\S+\/set-password\/\S+/.exec(stderr)[0]);
  await page.getByLabel("Password").fill(PASSWORD);
  await button("Set password and sign in").click();
  await see("No projects yet");

  const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]));
  expect(await brightness()).toBeGreaterThan(200);
  await button("Account").click();
  await button("Dark").click();
  await page.reload();
  expect(await brightness()).toBeLessThan(50);
});
