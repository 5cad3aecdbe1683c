import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { beam, endlessModel } from "../support/models";
import { launchBrowser } from "./browser";
import { labels, pointAlong, strokes } from "./geometry";
import { eventually, useSite } from "./site";
import { Visitor } from "./visitor";

const { install, arrive } = useSite();
let engineer: Visitor;

beforeAll(async () => {
  engineer = await arrive();
  await engineer.signUp("Engineer", "engineer@example.com");
});

/** Another window of the engineer's, at the same address. */
async function follow(options = {}) {
  const other = await arrive({ storageState: await engineer.page.context().storageState(), ...options });
  await other.page.goto(engineer.page.url());
  return other;
}

async function saved(visitor: Visitor, format: string) {
  const download = visitor.page.waitForEvent("download");
  await visitor.button(`Save as ${format}`).click();
  return readFileSync(await (await download).path());
}

describe("a simply supported beam of 6 m under 20 kN/m", () => {
  const MARKUP = '<script>alert("x")</script> & <b>';
  let address: string;

  beforeAll(async () => {
    await engineer.upload({
      ...beam(),
      name: MARKUP,
      materials: { steel: { E: 200e6, fy: 250e3 } },
      sections: { s: { A: 0.005, Iy: 1e-4, Wely: 5e-4 } },
      members: { [MARKUP]: { from: "A", to: "B", section: "s", material: "steel" } },
      supports: { A: "pinned", B: { uz: "rigid" } },
      loadCases: { G: { loads: [{ member: MARKUP, direction: "z", q: -20 }] } },
    });
    await engineer.run();
    address = engineer.page.url();
  });

  test("hovering reads the moment and the deflection at any point", async () => {
    const readAt = async (title: string, pen: string, fraction: number) => {
      const { x, y } = await pointAlong(await engineer.figure(title), pen, 0, fraction);
      await engineer.page.mouse.move(x, y);
      const [, value, place] = /(\S+) \S+ at x = (\S+) m$/.exec(await engineer.page.getByRole("tooltip").textContent());
      expect(Number(place)).toBeCloseTo(6 * fraction, 1);
      return [Number(value), Number(place)];
    };
    const [moment, x] = await readAt("Diagram of My", "member", 0.22);
    expect(moment).toBeCloseTo(10 * x * (6 - x), 1);

    await engineer.button("Deflection").click();
    const [movement, at] = await readAt("Diagram of deflection", "ghost", 0.72);
    expect(movement).toBeCloseTo((-1000 * 20 * at * (6 ** 3 - 12 * at ** 2 + at ** 3)) / (24 * 20_000), 1);
  });

  test("the keyboard alone selects the member, and reads its own diagrams", async () => {
    await engineer.page.goto(address);
    const { keyboard } = engineer.page;
    await engineer.page.getByLabel("Filter the table").focus();
    await keyboard.press("Tab");
    await keyboard.press("ArrowDown");
    await engineer.page.getByRole("slider").focus();
    for (let step = 0; step < 10; step++) await keyboard.press("ArrowLeft");
    await engineer.see("x = 2.7 m");
    expect(await engineer.region("My: moment about local y").textContent()).toContain("My ≈ 89.10 kN·m");
    expect(await engineer.region("Vz: shear along local z").textContent()).toContain("Vz ≈ 6.00 kN");
  });

  test("the colour is the elastic stress over fy, and says that it is no code check", async () => {
    await engineer.page.getByLabel("Colour by").selectOption("Stress over fy");
    const figure = await engineer.figure("Diagram of stress");
    // 90 kN·m over 500 cm³ is 180 N/mm², in the fourth band: 60 to 80 %.
    expect(await labels(figure, "value")).toEqual(["72 %"]);
    expect(await strokes(figure, "band-3")).toHaveLength(1);
    expect(await figure.textContent()).toContain("Not a code check");
    expect((await engineer.table("Stresses"))[0]["Elastic σ/fy %"]).toBe("72.0");
  });

  test("other units reach the drawing, the tables and the inspector", async () => {
    await engineer.page.goto(address);
    await engineer.page.getByLabel("Show in").selectOption("kip and ft");
    // 90 kN·m is 66.38 kip·ft, and 60 kN is 13.49 kip.
    await eventually(async () => labels(await engineer.figure("Diagram of My"), "positive")).toEqual(["66.38"]);
    expect((await engineer.table("Reactions")).map((row) => row["fz kip"])).toEqual(["13.49", "13.49"]);
    expect(await engineer.region("Sum of reactions").textContent()).toContain("fz26.98 kip");
  });

  test("a saved picture stands alone, with its legend, and names stay text", async () => {
    await engineer.page.goto(address);
    await engineer.figure("Diagram of My");
    const svg = (await saved(engineer, "SVG")).toString();
    const read = await engineer.page.evaluate((text) => {
      const picture = new DOMParser().parseFromString(text, "image/svg+xml");
      const all = (selector) => [...picture.querySelectorAll(selector)];
      return {
        kinds: [...new Set(all("*").map((one) => one.localName))],
        words: all("text").map((one) => one.textContent),
      };
    }, svg);
    expect(read.kinds.sort()).toEqual(["path", "rect", "svg", "text", "title"]);
    expect(read.words).toEqual(
      expect.arrayContaining([MARKUP, "90.00", expect.stringContaining("Under G. My in kN·m")]),
    );
    expect(svg).not.toContain("var(--");

    const png = await saved(engineer, "PNG");
    expect(png.subarray(1, 4).toString()).toBe("PNG");
    expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)[1]));
  });

  test("a phone shows the verdict, the picture and the table, and never scrolls sideways", async () => {
    const phone = await follow({ viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true });
    const figure = await phone.figure("Diagram of My");
    expect(await labels(figure, "positive")).toEqual(["90.00"]);
    const verdict = await phone.region("Verdict").boundingBox();
    expect(verdict.y + verdict.height).toBeLessThan(370);
    const { x, y } = await pointAlong(figure, "member", 0, 0.5);
    await phone.page.touchscreen.tap(x, y);
    await phone.see("My = 90.00 kN·m at x = 3 m");
    expect((await phone.table("Reactions")).map((row) => row["fz kN"])).toEqual(["60.00", "60.00"]);
    const widths = await phone.page.locator("html, main").evaluateAll((found) => found.map((one) => one.scrollWidth));
    expect(widths).toEqual([375, 375]);
    await phone.page.context().close();
  });
});

describe("four cantilever posts in space, on joints", () => {
  const posts = [1, 2, 3, 4];
  const each = (entry) => Object.fromEntries(posts.flatMap(entry));
  let address: string;

  beforeAll(async () => {
    await engineer.upload({
      ...beam(),
      plane: false,
      joints: { J: { law: "bilinear", stiffness: 1e9, resistance: 100 } },
      nodes: each((n) => [0, 1].map((top) => [`${"AB"[top]}${n}`, [3 * n, 2 * (n % 2), 3 * top]])),
      members: each((n) => [
        [`P${n}`, { from: `A${n}`, to: `B${n}`, section: n < 4 ? "HEB 200" : "tube", material: "S355", start: "J" }],
      ]),
      sections: { tube: { shape: "CHS", d: 0.3, t: 0.01 } },
      supports: each((n) => [[`A${n}`, "fixed"]]),
      loadCases: { G: { loads: posts.map((n) => ({ node: `B${n}`, fx: 5 * n, fz: n === 1 ? -100 : 0 })) } },
      analyses: { forces: { type: "static", load: "G" }, modes: { type: "buckling", load: "G", modes: 1 } },
    });
    await engineer.run();
    address = engineer.page.url();
  });

  test("joints are coloured by M/MRd and by class, and members by K", async () => {
    await engineer.page.getByLabel("Colour by").selectOption("Joint M/MRd");
    expect(await labels(await engineer.figure("Diagram of joint-use"), "value")).toEqual([
      "60 %",
      "45 %",
      "30 %",
      "15 %",
    ]);
    await engineer.page.getByLabel("Colour by").selectOption("Joint class");
    expect(await strokes(await engineer.figure("Diagram of joint-class"), "hue-blue")).toHaveLength(4);

    await engineer.openAnalysis("modes");
    await engineer.button("Colour by K").click();
    const figure = await engineer.figure("Buckling lengths");
    expect(await labels(figure, "value")).toEqual(["P1: Kz = 2.000"]);
    expect(await strokes(figure, "hue-grey")).toHaveLength(3);
  });

  test("a mode swings to both sides, until it is stopped", async () => {
    await engineer.button(/^Mode 1/).click();
    const figure = await engineer.figure("Buckling mode 1");
    const base = (await strokes(figure, "shape"))[0][0].x;
    const side = () =>
      figure
        .locator('[data-pen="swing"]')
        .evaluate((path: SVGPathElement, x) => Math.sign(path.getPointAtLength(path.getTotalLength()).x - x), base);
    await eventually(side).toBe(1);
    await eventually(side).toBe(-1);
    await engineer.button("Stop the motion").click();
    expect(await figure.locator("animate").count()).toBe(0);
  });

  test("a table filters and sorts, and refuses a filter that it cannot read", async () => {
    await engineer.page.goto(address);
    const filter = engineer.page.getByLabel("Filter the table");
    await filter.fill("|My| > 20");
    await engineer.see("3 of 4 rows pass");
    await engineer.button(/^My max/).click();
    await engineer.button(/^My min/).click();
    await engineer.page.keyboard.press("Enter");
    const sizes = (await engineer.table("Members")).map((row) => Math.abs(Number(row["My min kN·m"])));
    expect(sizes).toEqual([30, 45, 60]);
    await filter.fill("Mx > 20");
    await engineer.see("no column of numbers called “Mx”");
    expect(await engineer.table("Members")).toHaveLength(4);
  });

  test("a link shows a colleague the same picture, camera, selection and table", async () => {
    await engineer.page.goto(address);
    await engineer.button("Vz").click();
    const figure = await engineer.figure("Diagram of Vz");
    await engineer.table("End forces");
    await engineer.page.getByRole("cell", { name: "P2", exact: true }).first().click();
    await engineer.button("Local axes").click();
    await figure
      .getByRole("img")
      .first()
      .dragTo(figure, { targetPosition: { x: 300, y: 120 } });
    await engineer.page.waitForURL(/camera=/);

    const colleague = await follow();
    const theirs = await colleague.figure("Diagram of Vz");
    const ends = (await strokes(figure, "member")).flat();
    const near = ends.map(({ x, y }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) }));
    await eventually(async () => (await strokes(theirs, "member")).flat()).toEqual(near);
    await colleague.region("Member P2").waitFor();
    await colleague.page.getByRole("table", { name: "End forces" }).waitFor();
    expect(await theirs.textContent()).toContain("Local z");
    await colleague.page.context().close();
  });

  test("solid sections take two draw calls, and stand where the lines do", async () => {
    await engineer.page.goto(`${address}&show=loads`);
    await engineer.button("Front").click();
    const figure = await engineer.figure("Diagram of loads");
    const canvas = figure.locator('canvas[data-draw-calls="2"]');
    const [[foot, head], [next]] = await strokes(figure, "member");
    const row = await canvas.evaluate(
      (drawn: HTMLCanvasElement, y) => {
        const context = new OffscreenCanvas(drawn.width, drawn.height).getContext("2d");
        context.drawImage(drawn, 0, 0);
        return [...context.getImageData(0, y, drawn.width, 1).data].filter((_, index) => index % 4 === 3);
      },
      (foot.y + head.y) / 2,
    );
    // The posts are 3 m apart, and an HEB 200 is 0.2 m deep.
    const depth = ((next.x - foot.x) * 0.2) / 3;
    const left = row.findIndex((alpha) => alpha > 127);
    const right = row.findIndex((alpha, x) => x > left && alpha <= 127);
    expect(Math.abs(left - (foot.x - depth / 2))).toBeLessThan(1.5);
    expect(Math.abs(right - (foot.x + depth / 2))).toBeLessThan(1.5);

    await engineer.button("Solid sections").click();
    await canvas.waitFor({ state: "detached" });
  });

  test("without WebGL the members are lines, and views and tables work", async () => {
    const browser = await launchBrowser(["--disable-3d-apis"]);
    try {
      const storageState = await engineer.page.context().storageState();
      const plain = await Visitor.arrive(browser, install.url, { storageState });
      await plain.page.goto(`${address}&show=loads&look=solid`);
      await plain.see("Solid sections need WebGL");
      await plain.button("Side").click();
      const figure = await plain.figure("Diagram of loads");
      await eventually(async () => new Set((await strokes(figure, "member")).map(([{ x }]) => x)).size).toBe(2);
      expect(await figure.locator('[data-pen="member"]').evaluate((path) => path.checkVisibility())).toBe(true);
      expect((await plain.table("Reactions")).map((row) => Number(row["fx kN"]))).toEqual([-5, -10, -15, -20]);
      expect(plain.takeErrors()).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});

describe("the live preview", () => {
  const bar = () => engineer.region("Live preview");

  async function deleteMember(index: number) {
    const { x, y } = await pointAlong(await engineer.figure("The model"), "member", index, 0.5);
    await engineer.page.mouse.click(x, y);
    await engineer.page.keyboard.press("Delete");
  }

  test("follows an edit, is stale until it has, keeps no run, and animates a mechanism", async () => {
    const member = (from, to) => ({ from, to, section: "IPE 300", material: "S235" });
    await engineer.upload({
      ...beam(),
      nodes: { A: [0, 0, 0], B: [6, 0, 0], C: [8, 0, 0] },
      members: { B1: member("A", "B"), B2: member("B", "C") },
      loadCases: { G: { loads: ["B1", "B2"].map((id) => ({ member: id, direction: "z", q: -20 })) } },
    });
    const figure = await engineer.figure("The model");
    // The overhang's 40 kN·m takes half as much off the clamp's qL²/8.
    await eventually(() => labels(figure, "negative")).toEqual(["-70.00", "-40.00", "-40.00"]);
    expect(await bar().textContent()).toMatch(/Greatest moment 70 kN·m in B1.*Unsaved/);

    const states = await bar().evaluateHandle((element) => {
      const seen = new Set<string>();
      new MutationObserver(() => {
        const moment = /Greatest moment (\d+)/.exec(element.textContent)[1];
        const marks = [element.textContent.includes("Stale"), document.querySelector("[data-stale]") !== null];
        seen.add(`${moment} ${marks}`);
      }).observe(element, { subtree: true, childList: true, characterData: true });
      return seen;
    });
    await deleteMember(1);
    await eventually(() => labels(figure, "negative")).toEqual(["-90.00"]);
    expect(await states.evaluate((seen) => [...seen])).toEqual(["70 true,true", "90 false,false"]);

    await engineer.page.keyboard.press("ControlOrMeta+z");
    await eventually(() => labels(figure, "negative")).toContain("-70.00");
    await engineer.openTab("Results");
    await engineer.see("No results yet");

    await engineer.openTab("Model");
    await deleteMember(0);
    await eventually(() => bar().textContent()).toContain("The frame is a mechanism");
    expect(await labels(figure, "negative")).toEqual([]);
    expect(await figure.locator('[data-pen="swing"] animate').count()).toBe(1);
  });

  test("gives a quick analysis before long ones, and an edit ends their workers", async () => {
    const { page } = engineer;
    const long = endlessModel();
    const workers = { ended: 0 };
    page.on("worker", (worker) => worker.on("close", () => workers.ended++));
    const many = Object.fromEntries(Object.entries(long.analyses).slice(0, 200));
    await engineer.upload({ ...long, analyses: { ...many, quick: { type: "static", load: "G" } } });
    const verdicts = () => page.locator('[aria-label="All verdicts"] li').allTextContents();
    await eventually(async () => (await verdicts()).at(-1)).toMatch(/^quick: Greatest/);
    expect((await verdicts()).at(-2)).toMatch(/Solving…$/);

    const before = workers.ended;
    await deleteMember(400);
    await page.keyboard.press("ControlOrMeta+z");
    await eventually(async () => workers.ended).toBeGreaterThan(before);
    await engineer.openTab("History");
    await eventually(async () => page.workers().length).toBe(0);
  });
});
