import axe from "axe-core";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { expect } from "vitest";

export const PASSWORD = "a long enough password";

/** One person at one browser, who does things as a user does. */
export class Visitor {
  /** Whatever reached the console as an error, and whatever was thrown in the page. */
  readonly errors: string[] = [];

  private constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.errors.push(String(error)));
    page.on("console", (message) => {
      if (message.type() === "error") this.errors.push(`${message.text()} (${message.location().url})`);
    });
  }

  static async arrive(browser: Browser, baseURL: string, options: BrowserContextOptions = {}) {
    const context = await browser.newContext({ baseURL, viewport: { width: 1280, height: 800 }, ...options });
    context.setDefaultTimeout(60_000);
    return new Visitor(await context.newPage());
  }

  /** The errors since the last call. */
  takeErrors = () => this.errors.splice(0);

  button = (name: string | RegExp) => this.page.getByRole("button", { name, exact: true });
  region = (name: string) => this.page.getByRole("region", { name, exact: true });
  see = (text: string | RegExp) => this.page.getByText(text).filter({ visible: true }).first().waitFor();

  link = (name: string | RegExp) => this.page.getByRole("link", { name, exact: true });
  dialog = (name: string | RegExp) => this.page.getByRole("dialog", { name });

  /** Fills in the dialog on top, presses one of its buttons, and waits until it has closed. */
  async answer(action: string, fields: Record<string, string> = {}) {
    const dialog = this.page.getByRole("dialog").filter({ has: this.button(action) });
    for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label, { exact: true }).fill(value);
    await dialog.getByRole("button", { name: action, exact: true }).click();
    await dialog.waitFor({ state: "detached" });
  }

  async expectAccessible() {
    await this.page
      .getByText(/^Loading .*…$/)
      .first()
      .waitFor({ state: "hidden" });
    if (!(await this.page.evaluate("'axe' in window"))) await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }

  async fillAccount(name: string, email: string) {
    await this.page.getByLabel("Name").fill(name);
    await this.page.getByLabel("Email").fill(email);
    await this.page.getByLabel("Password").fill(PASSWORD);
    await this.button(/^Create account/).click();
    await this.page.waitForURL("/projects");
  }

  async signUp(name: string, email: string) {
    await this.page.goto("/sign-up");
    await this.fillAccount(name, email);
  }

  async signIn(email: string, password = PASSWORD) {
    await this.page.getByLabel("Email").fill(email);
    await this.page.getByLabel("Password").fill(password);
    await this.button("Sign in").click();
  }

  async makeInvitation(teamName: string, role = "Engineer") {
    await this.page.goto("/projects");
    await this.page.getByRole("navigation").getByRole("link", { name: teamName }).click();
    await this.page.getByRole("list", { name: "Members" }).waitFor();
    await this.field("Role").selectOption(role);
    await this.button("Make an invitation link").click();
    return this.page.getByLabel("Invitation link").inputValue();
  }

  async openExample(name: string) {
    await this.page.goto("/projects");
    await this.region("Examples")
      .getByRole("button")
      .filter({ has: this.page.getByText(name, { exact: true }) })
      .click();
    await this.modelShown();
  }

  async chooseFile(content: string | Buffer, name = "model.json") {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button("Open a file").click();
    await (await chooser).setFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });
  }

  async upload(model: object) {
    await this.page.goto("/projects/new");
    await this.chooseFile(JSON.stringify(model, null, 1));
    await this.see("No faults");
    await this.button("Create project").click();
    await this.modelShown();
  }

  /** A model with no frame has no drawing of one. */
  private async modelShown() {
    await this.region("Tables").waitFor();
    if (await this.page.getByRole("figure", { name: "The model" }).count()) await this.figure("The model");
  }

  async openTab(name: "Model" | "Joints" | "Walls" | "JSON" | "Results" | "History" | "Review") {
    await this.page.getByRole("navigation", { name: "Project" }).getByRole("link", { name }).click();
  }

  async startRun() {
    const before = new URL(this.page.url()).searchParams.get("run");
    await this.button(/^Run revision/).click();
    await this.page.waitForURL(({ searchParams }) => searchParams.get("run") !== before);
  }

  async run() {
    await this.startRun();
    await this.region("Verdict").waitFor();
  }

  async openAnalysis(id: string) {
    const link = this.page
      .getByRole("navigation", { name: "Analyses" })
      .getByRole("link")
      .filter({ has: this.page.getByText(id, { exact: true }) });
    await link.click();
    await link.and(this.page.locator("[aria-current]")).waitFor();
    await this.region("Verdict").waitFor();
  }

  /** A drawing or a chart, once something is drawn in it. */
  async figure(name: string): Promise<Locator> {
    const figure = this.page.getByRole("figure", { name, exact: true });
    await figure
      .locator("[role=img] [data-pen], [data-look], [data-wall], .recharts-line")
      .first()
      .waitFor({ state: "attached" });
    return figure;
  }

  /** The rows of a table under the drawing, each keyed by the headings with their units. */
  async table(title: string): Promise<Record<string, string>[]> {
    await this.openPanel(title);
    const table = this.page.getByRole("table", { name: title });
    return table.evaluate((element) => {
      const headings = [...element.querySelectorAll("th")].map((cell) => cell.textContent.trim());
      return [...element.querySelectorAll("tbody tr[aria-rowindex]")].map((row) =>
        Object.fromEntries(headings.map((heading, index) => [heading, row.children[index].textContent])),
      );
    });
  }

  /** A field of the joint designer, such as "Plate: Thickness". */
  field = (name: string) => this.page.getByLabel(name, { exact: true });

  async openJoint(id: string) {
    const link = this.page
      .getByRole("navigation", { name: "Joints" })
      .getByRole("link")
      .filter({ has: this.page.getByText(id, { exact: true }) });
    await link.click();
    await link.and(this.page.locator("[aria-current]")).waitFor();
    await this.region("Verdict").waitFor();
  }

  openPanel = (name: string) =>
    this.region("Tables").getByRole("group").getByRole("button", { name, exact: true }).click();

  get editor() {
    return this.page.getByRole("textbox", { name: "Model JSON" });
  }

  async replaceText(text: string) {
    await this.editor.click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async saveRevision(message: string, expected: number) {
    await this.page.getByLabel("What changed").fill(message);
    await this.button("Save revision").click();
    await this.see(`Saved as revision ${expected}`);
  }
}
