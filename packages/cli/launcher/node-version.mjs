// Plain JavaScript, as the set-up uses it before anything is installed.

/** Prisma runs on 20.19, 22.12, 24 and later. @param {string} version */
export function requireSupportedNode(version = process.versions.node) {
  const [major, minor] = version.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  throw new Error(`Fixity needs Node 20.19, 22.12, 24 or later. This is Node ${version}.`);
}
