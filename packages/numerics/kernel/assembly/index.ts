/** The kernel, in AssemblyScript. It allocates nothing: `../workspace.ts` lays out its memory. */
export { addChild, assemble, useMatrix } from "./assemble";
export { eliminate, serve, settle } from "./eliminate";
export { backward, forward, useSides } from "./substitute";
