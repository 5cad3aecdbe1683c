/** Makes the pictures in docs/images on a temporary install: `npm run screenshots`. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import hotJoints from "@/examples/hot-joints.json";
import { ROOT } from "../support/command";
import { dropFile } from "./dropping";
import { strokes } from "./geometry";
import { modeller } from "./modeller";
import { useSite } from "./site";

const { arrive } = useSite();

test("the manual's pictures", async () => {
  const engineer = await arrive({ viewport: { width: 1360, height: 860 }, colorScheme: "light" });
  const { page } = engineer;
  const bench = modeller(engineer);

  async function capture(name: string, figure: string, pointer: [number, number] = [0, 0]) {
    await engineer.figure(figure);
    await page.waitForFunction(() => !document.querySelector(".animate-spin"));
    await page.mouse.move(...pointer);
    await page.screenshot({ path: join(ROOT, "docs", "images", `${name}.png`), animations: "disabled" });
  }

  await engineer.signUp("Owner", "owner@example.com");
  await bench.start("Frame", { Bays: "6; 7,5; 6", Storeys: "4,5; 2 @ 3,5", Stiffness: "20 MNm/rad" });
  await capture("tutorial-generate", "The frame to be made");
  await bench.create();
  await bench.preview.getByRole("button").click();
  await capture("tutorial-verdict", "The model");
  await page.getByRole("list", { name: "All verdicts" }).getByRole("button", { name: "stability" }).click();
  await bench.choose("Select", "Storey 1 columns");
  await engineer.button("Section: HEB 240").click();
  await page.keyboard.type("HEB 30");
  await capture("tutorial-section", "The model");
  await page.keyboard.press("Enter");

  await page.keyboard.press("Escape");
  await page.keyboard.press("d");
  await engineer.region("Draw members").waitFor();
  const drawing = await engineer.figure("The model");
  const [[foot], [, top]] = await strokes(drawing, "member");
  const { x, y } = await drawing.boundingBox();
  await page.mouse.click(x + foot.x, y + foot.y);
  await capture("tutorial-draw", "The model", [x + top.x, y + top.y]);
  await page.mouse.click(x + top.x, y + top.y);
  await engineer.button("Point and select").click();
  await page.mouse.click(x + (foot.x + top.x) / 2, y + (foot.y + top.y) / 2);
  await engineer.button("Section: SHS 100x100x5").click();
  await page.keyboard.type("SHS 200x200x8");
  await page.keyboard.press("Enter");
  await engineer.see("αcr = 19.4");
  await engineer.button("Save and run").click();
  await engineer.region("Verdict").waitFor();
  await engineer.openAnalysis("strength");
  await capture("tutorial-run", "Diagram of My");

  await engineer.openExample("Braced frame in fire");
  await engineer.run();
  await capture("results", "Diagram of My");
  await engineer.openAnalysis("fire");
  await capture("fire", "K against temperature");

  await engineer.openExample(hotJoints.name);
  await engineer.run();
  await engineer.openAnalysis("hot-joints");
  await capture("fire-resistance", "Temperature [°C] against time [min]");

  await engineer.openExample("Frame with end plates");
  await engineer.openTab("Joints");
  await capture("designer", "Moment against rotation");

  await engineer.openExample("Shear walls");
  await engineer.see(/^Carries 20 kN/);
  await capture("walls", "The wall");

  await engineer.openExample("Light steel house");
  await engineer.run();
  await engineer.openAnalysis("pushover");
  await capture("pushover", "Racking force [kN] against Displacement of the top [mm]");

  await page.emulateMedia({ colorScheme: "dark" });
  await engineer.openExample("Space frame");
  await capture("model", "The model");
}, 600_000);

test("the import's picture", async () => {
  const engineer = await arrive({ viewport: { width: 1360, height: 860 }, colorScheme: "light" });
  await engineer.signUp("Owner", "importer@example.com");
  await engineer.see("No projects yet");
  await dropFile(engineer.page, "hall.dxf", readFileSync(join(ROOT, "examples", "exchange", "hall.dxf")));
  await engineer.region("The model that results").waitFor();
  await engineer.dialog("Import").screenshot({ path: join(ROOT, "docs", "images", "import.png") });
});
