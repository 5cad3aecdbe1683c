import { expect, test } from "vitest";
import { modeller } from "./modeller";
import { useSite } from "./site";

const { arrive } = useSite();

const BEAM = {
  ...{ format: 1, name: "Beam", units: { length: "m", force: "kN" }, plane: true },
  nodes: { A: [0, 0, 0], B: [6, 0, 0] },
  members: { M: { from: "A", to: "B", section: "IPE 300", material: "S235" } },
  supports: { A: "pinned", B: { uz: "rigid" } },
  loadCases: {
    G: { category: "permanent", loads: [{ member: "M", direction: "z", q: -10 }] },
    Q: { category: "office", loads: [{ member: "M", direction: "z", q: -5 }] },
  },
};

test("forms generate combinations, and the envelope and the checks name the one that governs", async () => {
  const engineer = await arrive();
  const bench = modeller(engineer);
  await engineer.signUp("Owner", "owner@example.com");
  await engineer.upload(BEAM);
  for (const [Id, Situation] of Object.entries({ ULS: "Ultimate", SLS: "Service: characteristic" })) {
    await bench.choose("Add", "Combinations by a code");
    await bench.send("New set of combinations", { Id, Situation });
  }
  for (const title of ["Envelope", "Member checks"]) {
    await bench.choose("Analyse", title);
    await bench.send(title, { Sway: "None" });
  }
  await engineer.button("Save and run").click();
  await engineer.openAnalysis("envelope");
  await engineer.figure("Envelope of My");
  // (1.35 × 10 + 1.5 × 5) × 6² / 8.
  const peak = (await engineer.table("Members")).find(({ Peak }) => Peak === "max My");
  expect([Number(peak["My [kN·m]"]), peak.Under]).toEqual([94.5, "ULS: 1.35 G + 1.5 Q"]);
  await engineer.expectAccessible();

  await engineer.openAnalysis("checks");
  await engineer.see(/^M fails.*lateral-torsional/);
  // 5 × 15 × 6⁴ / (384 × 210e6 × 8.356e-5), against 6 m / 250.
  const [limit] = await engineer.table("Deflections");
  expect([limit["Value [mm]"], limit["Limit [mm]"]].map(Number)).toEqual([expect.closeTo(14.43, 1), 24]);
  expect(limit.Under).toBe("SLS: G + Q");
  await engineer.expectAccessible();
});
