/** The manual's verification page, from what the reference cases have just given. */

const HEAD = `# Verification

Each reference case is a model with known answers, in [\`tests/cases/\`](../tests/cases). \`npm test\` solves them all and
fails if a value is outside its tolerance, or if this page differs from what it finds. \`npm test -- cases -u\` writes it
again. To check one yourself, save its \`model\` as a file and give that to \`fixity run\`.

Values are in the case's own units. A case that agrees shows that the program does what its method says. It does not show
that a clause of a standard was read rightly: for that, see how far each method is confirmed. One factor of the walls'
pushover was fitted to the nine wall tests below, so they calibrate it and do not confirm it.

| Methods | How far they are confirmed |
| --- | --- |
| Elastic frames and buckling | [Methods](methods.md#how-far-each-method-is-confirmed) |
| Joints | [Joint methods](joint-methods.md#how-far-each-method-is-confirmed) |
| Collapse and fire | [Collapse and fire methods](fire-methods.md#how-far-each-method-is-confirmed) |
| Walls | [Wall methods](wall-methods.md#how-far-each-method-is-confirmed) |
| Member checks, combinations and earthquake | [Member checks](checks.md), [Combinations](combinations.md) and [Earthquake](earthquake.md) |
`;

const figure = (value) =>
  typeof value === "number" ? String(Number(value.toPrecision(4))) : `\`${JSON.stringify(value)}\``;

// No more digits than every machine agrees on.
function row({ path, value, tolerance, within, got }) {
  const cells = () => {
    if (within !== undefined) {
      const difference = Math.abs(got - value) < within / 100 ? 0 : Number((got - value).toPrecision(2));
      return [
        figure((Math.round((1e3 * got) / within) * within) / 1e3 + 0),
        difference ? String(difference) : `under ${figure(within / 100)}`,
        `± ${within}`,
      ];
    }
    if (tolerance === undefined) return [figure(got), "none", "none"];
    const percent = value === got ? 0 : (100 * (got - value)) / Math.abs(value);
    const isTiny = Math.abs(percent) < 0.005;
    return [
      figure(Number(got.toPrecision(8))),
      isTiny ? "under 0.01 %" : `${percent.toFixed(2)} %`,
      `± ${figure(100 * tolerance)} %`,
    ];
  };
  return `| ${[`\`${path}\``, figure(value), ...cells()].join(" | ")} |`;
}

export const verificationPage = (cases) =>
  [
    HEAD,
    ...cases.map(({ name, title, source, values }) =>
      [
        `## ${title}\n`,
        `[\`${name}\`](../tests/cases/${name}). ${source}\n`,
        "| Value | Expected | Ours | Difference | Allowed |",
        "| --- | --- | --- | --- | --- |",
        ...values.map(row),
        "",
      ].join("\n"),
    ),
  ].join("\n");
