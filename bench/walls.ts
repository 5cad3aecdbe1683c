/** Pushes two flat-sheet walls past their peaks, from the command's start to its exit. */
import tested from "@/tests/cases/wall-F-1220-102.json";
import { timeCommand } from "./command";
import { short } from "./timing";

const withDoor = (x: number) => ({
  ...tested.model,
  walls: {
    W: {
      ...tested.model.walls.W,
      width: 3600,
      studSpacing: 600,
      openings: { D: { type: "door", x, width: 1200, height: 2100 } },
    },
  },
});

export async function benchWalls(): Promise<void> {
  const rows = [
    { name: "a wall of 1220 × 2440 mm", budget: 2, ...(await timeCommand(tested.model)) },
    { name: "3600 mm with a central door", budget: 10, ...(await timeCommand(withDoor(1200))) },
    { name: "the door off centre: both ways", budget: 10, ...(await timeCommand(withDoor(600))) },
  ];
  const table = rows.map(({ name, budget, seconds, megabytes }) => [
    name,
    {
      seconds: short(seconds),
      "× the first": Number((seconds / rows[0].seconds).toFixed(1)),
      "of its budget": short(seconds / budget),
      "of 500 MB": short(megabytes / 500),
    },
  ]);
  console.table(Object.fromEntries(table));
}
