export { exportOpenSees } from "./export";
