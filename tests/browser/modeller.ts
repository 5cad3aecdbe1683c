import { strokes } from "./geometry";
import type { Visitor } from "./visitor";

/** What a visitor does at the workbench. */
export function modeller(visitor: Visitor) {
  const { page, button } = visitor;
  const inspector = page.getByRole("complementary", { name: "Inspector" });
  const preview = visitor.region("Live preview");
  const grid = (title: string) => page.getByRole("grid", { name: title, exact: true });

  async function choose(menu: string, entry: string) {
    await button(menu).click();
    await page
      .getByRole("group", { name: menu, exact: true })
      .getByRole("button", { name: entry, exact: true })
      .click();
  }

  /** Types into a text field, or picks from a list. */
  async function fill(fields: Record<string, string>, within = page.getByRole("main")) {
    for (const [label, value] of Object.entries(fields)) {
      const field = within.getByLabel(label, { exact: true });
      if (await field.evaluate(({ tagName }) => tagName === "SELECT")) await field.selectOption({ label: value });
      else await field.fill(value);
    }
  }

  async function send(title: string, fields: Record<string, string> = {}) {
    const form = page.getByRole("form", { name: title, exact: true });
    await fill(fields, form);
    await form.locator("[type=submit]").click();
    await form.waitFor({ state: "detached" });
  }

  async function start(kind: string, fields: Record<string, string> = {}) {
    await page.goto("/projects/new");
    await button(kind).click();
    await fill(fields);
  }

  async function create() {
    await button("Create project").click();
    await grid("Members").waitFor();
  }

  /** The rows of a table that are on show, without the one for new entries. */
  async function rows(title: string) {
    await grid(title).getByRole("gridcell").first().waitFor();
    const all = await grid(title).evaluate((table) =>
      [...table.querySelectorAll("tbody tr[aria-rowindex]")].map((row) =>
        [...row.children].slice(0, -1).map((cell) => cell.textContent),
      ),
    );
    return all.filter(([first]) => first !== "New…");
  }

  async function paste(text: string) {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press("ControlOrMeta+v");
  }

  /** Finds the pixel of a point of a plane frame as a user does, by the coordinates that follow the pointer. */
  async function gridPointer() {
    const figure = await visitor.figure("The model");
    const box = await figure.getByRole("img").first().boundingBox();
    const lines = await strokes(figure, "grid-axis");
    const origin = {
      x: lines.find(([a, b]) => a.x === b.x)[0].x + box.x,
      y: lines.find(([a, b]) => a.y === b.y)[0].y + box.y,
    };
    await page.mouse.move(origin.x + 400, origin.y);
    const [, metres] = /X ([\d.]+) m/.exec(await figure.getByText(/^X [\d.]+ m, Z 0 m/).textContent());
    const scale = 400 / Number(metres);
    return (x: number, z: number): [number, number] => [origin.x + x * scale, origin.y - z * scale];
  }

  /** The live verdict, once it is that of the model on show. */
  async function verdict() {
    await preview.and(page.locator("[aria-busy=false]")).waitFor();
    return preview.getByRole("status").textContent();
  }

  const cell = (title: string, text: string) => grid(title).getByRole("gridcell", { name: text, exact: true }).first();
  return { inspector, preview, grid, cell, choose, fill, send, start, create, rows, paste, gridPointer, verdict };
}
