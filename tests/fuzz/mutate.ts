import fc from "fast-check";

/** `npm run fuzz` asks for the long run, and FUZZ_SEED and FUZZ_RUNS for another. */
export const fuzzing = (few) => ({
  seed: Number(process.env.FUZZ_SEED ?? 11),
  numRuns: Number(process.env.FUZZ_RUNS ?? (import.meta.env.MODE === "long" ? 100_000 : few)),
  endOnFailure: true,
});

export const ODD_IDS = [
  "__proto__",
  "constructor",
  "toString",
  "a.b",
  "é Ω",
  "<b>x</b>",
  "=1+1",
  "0",
  "",
  " ",
  "pinned",
];
const ODD_VALUES = [
  ...[0, -1, 1, 0.5, 1e-9, 1e9, 1e-300, 1e300, 2 ** 53],
  ...[null, true, [], {}, [[]], [0, 0], [0, 0, 0], "free", "rigid", "fixed", "tension", "1e999 m", "3,5", "NaN"],
  ...ODD_IDS,
];
const FACTORS = [-1, 0, 1e-12, 1e-6, 1e-3, 0.1, 0.9, 1 + 1e-9, 2, 10, 1e3, 1e6, 1e12];

function placesIn(value, found = []) {
  if (typeof value === "object" && value !== null)
    for (const key of Object.keys(value)) {
      found.push([value, key]);
      placesIn(value[key], found);
    }
  return found;
}

const pick = (list, number) => list[number % list.length];
const put = (parent, key, value) =>
  Object.defineProperty(parent, key, {
    value: structuredClone(value),
    enumerable: true,
    writable: true,
    configurable: true,
  });

function scaleNumber(document, where, what) {
  const numbers = placesIn(document).filter(([parent, key]) => typeof parent[key] === "number" && key !== "format");
  if (numbers.length === 0) return;
  const [parent, key] = pick(numbers, where);
  parent[key] = (parent[key] || 1) * pick(FACTORS, what);
}

function remove(document, where) {
  const [parent, key] = pick(placesIn(document), where);
  if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else Reflect.deleteProperty(parent, key);
}

function replace(document, where, what) {
  put(...pick(placesIn(document), where), pick(ODD_VALUES, what));
}

/** An entry takes a key from one beside it, or a key takes its value from a namesake. */
function borrow(document, where, what) {
  const places = placesIn(document);
  const [parent, key] = pick(places, where);
  const [other] = pick(
    places.filter(([, name]) => name === key),
    what,
  );
  const lent = pick(Object.keys(other), what >> 8);
  if (Array.isArray(parent) === Array.isArray(other)) put(parent, Array.isArray(parent) ? key : lent, other[lent]);
}

/** Everywhere at once, so that the model still hangs together. */
function rename(document, where, what) {
  const ids = Object.entries(document).flatMap(([key, table]) =>
    key !== "units" && table?.constructor === Object ? Object.keys(table) : [],
  );
  const text = JSON.stringify(document).replaceAll(
    JSON.stringify(pick(ids, where)),
    JSON.stringify(pick(ODD_IDS, what)),
  );
  return JSON.parse(text);
}

const mutation = fc.tuple(
  fc.constantFrom(scaleNumber, scaleNumber, scaleNumber, scaleNumber, remove, replace, borrow, borrow, rename),
  fc.noBias(fc.nat()),
  fc.noBias(fc.nat()),
);

/** One of the documents, with one to three changes. */
export const mutated = (documents) =>
  fc
    .tuple(fc.noBias(fc.constantFrom(...documents)), fc.array(mutation, { minLength: 1, maxLength: 3 }))
    .map(([document, changes]) =>
      changes.reduce((own, [change, where, what]) => change(own, where, what) ?? own, structuredClone(document)),
    );

const SCRAPS = [...'{}[]",:\\\n\0-.e0/*', "\uD800", "\uFEFF", "1e999", "//", "null", '"__proto__":', "[".repeat(100)];

/** One of the texts, with pieces cut out, put in or repeated. */
export const garbled = (texts) =>
  fc
    .tuple(
      fc.noBias(fc.constantFrom(...texts)),
      fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.option(fc.constantFrom(...SCRAPS, ""))), {
        minLength: 1,
        maxLength: 4,
      }),
    )
    .map(([text, changes]) =>
      changes.reduce((own, [where, length, scrap]) => {
        const at = where % (own.length + 1);
        return own.slice(0, at) + (scrap ?? own.slice(at, at + length).repeat(2)) + own.slice(at + length);
      }, text),
    );
