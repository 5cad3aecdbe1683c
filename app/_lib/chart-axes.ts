export const AXIS = { stroke: "var(--color-edge)", tick: { fill: "var(--color-muted)", fontSize: 11 }, tickSize: 4 };
