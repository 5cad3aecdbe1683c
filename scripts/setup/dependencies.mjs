import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runNode } from "./command.mjs";
import { ROOT } from "./root.mjs";

/** @param {string} file @returns {Record<string, { version?: string, optional?: boolean, peer?: boolean }>} */
const packagesIn = (file) => JSON.parse(readFileSync(join(ROOT, file), "utf8")).packages;

/** npm writes its record last, so this holds after anyone's finished install and after no broken one. */
function isInstalled() {
  try {
    const installed = packagesIn("node_modules/.package-lock.json");
    return Object.entries(packagesIn("package-lock.json")).every(([path, wanted]) =>
      path in installed ? installed[path].version === wanted.version : path === "" || wanted.optional,
    );
  } catch {
    return false;
  }
}

function findNpm() {
  const beside = ["../lib/node_modules", "node_modules"].map((folder) =>
    join(dirname(process.execPath), folder, "npm/bin/npm-cli.js"),
  );
  const found = [process.env.npm_execpath, ...beside].find((path) => path?.endsWith("npm-cli.js") && existsSync(path));
  if (!found) throw new Error("npm was not found. Start this through npm, as in `npm start`.");
  return found;
}

/** @type {import("./step.mjs").Step} */
export const dependencies = {
  name: "dependencies",
  doing: "Installing the dependencies",
  needs: [],
  isFresh: isInstalled,
  // No dependency needs its install script, and Prisma's would download an engine that is never used.
  make: () =>
    runNode([
      findNpm(),
      ...[
        "ci",
        "--ignore-scripts",
        "--include=dev",
        "--include=optional",
        "--no-audit",
        "--no-fund",
        "--loglevel=error",
      ],
    ]),
};
