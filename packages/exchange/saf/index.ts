export { keepOurs } from "./again/keep-ours";
export { isSaf } from "./read/book";
export { importSaf } from "./read/import";
export { exportSaf } from "./write/export";
