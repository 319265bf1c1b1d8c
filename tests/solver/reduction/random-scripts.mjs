// Seeded scripts with quantifiers, enumerations, functions and objectives. Every constant has few values, so that
// all can be tried, with the JavaScript function that each term comes with.
const COLOURS = ["red", "green", "blue"];
const WORDS = ["", "a", "b", "aa", "ab", "ba", "bb"];
const INTEGERS = [-2, -1, 0, 1, 2, 3, 10];
const numeral = (value) => (value < 0 ? `(- ${-value})` : `${value}`);

const PRELUDE = `(declare-datatype Colour ((red) (green) (blue)))
(declare-const c Colour)(declare-const s String)(declare-const n Int)(declare-fun f (Colour) Bool)
(assert (str.in_re s ((_ re.loop 0 2) (re.range "a" "b"))))(assert (or (<= (- 2) n 3) (= n 10)))`;

const WORLDS = COLOURS.flatMap((c) =>
  WORDS.flatMap((s) => INTEGERS.flatMap((n) => [0, 1, 2, 3, 4, 5, 6, 7].map((f) => ({ c, s, n, f })))),
);

/** Assertions, an objective, and its optimum as a term, which is `undefined` if there is no solution. */
export function randomScript(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const pick = (items) => items[below(items.length)];
  const call = (name, compute, ...operands) => ({
    text: `(${name} ${operands.map(({ text }) => text).join(" ")})`,
    at: (world) => compute(...operands.map(({ at }) => at(world))),
  });
  const named = (text) => ({ text, at: (world) => world[text] });
  const number = (value) => ({ text: numeral(value), at: () => value });
  const less = (a, b) =>
    pick([
      () => call("<", (x, y) => x < y, a, b),
      () => call("<=", (x, y) => x <= y, a, b),
      () => call(">", (x, y) => x > y, b, a),
      () =>
        call(
          "not",
          (x) => !x,
          call(">=", (x, y) => x >= y, a, b),
        ),
      () =>
        call(
          "not",
          (x) => !x,
          call(">", (x, y) => x > y, a, b),
        ),
    ])();
  const colour = (names) =>
    below(3) > 0 ? named(pick(names.colours)) : ((text) => ({ text, at: () => text }))(pick(COLOURS));
  const integer = (names, depth = 1) =>
    pick([
      () => named(pick(names.integers)),
      () => named(names.integers.at(-1)),
      () => number(below(5) - 1),
      () => call("str.len", (x) => x.length, named("s")),
      ...(depth === 0
        ? []
        : [
            () => call("-", (x, y) => x - y, integer(names, 0), integer(names, 0)),
            () => {
              const [subject, a, b] = [colour(names), integer(names, 0), integer(names, 0)];
              return {
                text: `(match ${subject.text} ((green ${a.text}) (other ${b.text})))`,
                at: (w) => (subject.at(w) === "green" ? a : b).at(w),
              };
            },
          ]),
    ])();
  const quantify = (variables, sort, values, isUniversal, body) => ({
    text: `(${isUniversal ? "forall" : "exists"} (${variables.map((name) => `(${name} ${sort})`).join(" ")}) ${body.text})`,
    at(world) {
      const inner = { ...world };
      const holds = (index) =>
        index === variables.length
          ? body.at(inner)
          : values[isUniversal ? "every" : "some"]((value) => {
              inner[variables[index]] = value;
              return holds(index + 1);
            });
      return holds(0);
    },
  });
  const formula = (names, depth) => {
    const [isUniversal, part] = [below(2) === 0, (inner = names) => formula(inner, depth - 1)];
    const atoms = [
      () => less(integer(names), integer(names)),
      () => call("=", (x, y) => x === y, colour(names), colour(names)),
      () => call("(_ is blue)", (x) => x === "blue", colour(names)),
      () =>
        call(
          "=",
          (x, y) => x === y,
          call("str.at", (x, i) => x[i] ?? "", named("s"), integer(names, 0)),
          { text: '"a"', at: () => "a" },
        ),
      () =>
        ((x) => ({ text: `(f ${x.text})`, at: (w) => ((w.f >> COLOURS.indexOf(x.at(w))) & 1) === 1 }))(colour(names)),
    ];
    const ranged = () => {
      const variables = below(4) === 0 ? [`i${depth}`, `j${depth}`] : [`i${depth}`];
      const outer = { ...names, integers: ["n"] };
      const first = below(3) === 0 ? call("*", (x, y) => x * y, number(2), named(variables[0])) : named(variables[0]);
      const chain = [integer(outer, 0), first, ...variables.slice(1).map(named), integer(outer, 0)];
      const guard = call(
        "and",
        (...all) => !all.includes(false),
        ...chain.slice(1).map((right, i) => less(chain[i], right)),
      );
      const inner = part({ ...names, integers: [...names.integers, ...variables], hasRange: true });
      const lazily = (name, at) => ({ text: `(${name} ${guard.text} ${inner.text})`, at });
      const body = isUniversal
        ? lazily("=>", (w) => !guard.at(w) || inner.at(w))
        : lazily("and", (w) => guard.at(w) && inner.at(w));
      return quantify(
        variables,
        "Int",
        Array.from({ length: 13 }, (_, i) => i - 2),
        isUniversal,
        body,
      );
    };
    return pick(
      depth === 0
        ? atoms
        : [
            () => call("not", (x) => !x, part()),
            () => call("or", (x, y) => x || y, part(), part()),
            () => call("=>", (x, y) => !x || y, part(), part()),
            () => call("=", (x, y) => x === y, part(), part()),
            () => call("ite", (x, y, z) => (x ? y : z), part(), part(), part()),
            () =>
              quantify(
                [`k${depth}`],
                "Colour",
                COLOURS,
                isUniversal,
                part({ ...names, colours: [...names.colours, `k${depth}`] }),
              ),
            ...(names.hasRange ? [] : [ranged, ranged, ranged]),
          ],
    )();
  };
  const names = { integers: ["n"], colours: ["c"] };
  const assertions = [formula(names, 2), formula(names, 2), formula(names, 1)];
  const [objective, goal] = [integer(names), pick(["minimize", "maximize"])];
  const values = WORLDS.filter((world) => assertions.every(({ at }) => at(world))).map(objective.at);
  return {
    assertions: `${PRELUDE}\n${assertions.map(({ text }) => `(assert ${text})`).join("\n")}\n`,
    objective: `(${goal} ${objective.text})`,
    optimum: values.length === 0 ? undefined : numeral(Math[goal.slice(0, 3)](...values)),
  };
}
