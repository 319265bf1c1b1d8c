// The configuration that `init` writes. It aims at findings that a team will act on, at the price of some true ones.
import { Configuration, type ConfigurationData } from "../../../configuration/configuration.js";
import { defaultLevelOf, type Level, RULE_NAMES, type RuleName } from "../../../lint/names.js";

/** At this length quadratic growth takes milliseconds, while most growth from n^4 up still stalls. */
const MAX_INPUT_LENGTH = 1000;

/** Code that others wrote or that a tool made, and input for tests. */
const FOREIGN = [
  ...["vendor/", "vendors/", "vendored/", "_vendor/", "third_party/", "third-party/", "thirdparty/", "3rdparty/"],
  ...["bower_components/", ".yarn/", "site-packages/", ".venv/", "/venv/", "dist/", "/target/", "/coverage/"],
  ...["generated/", "__generated__/", "*.generated.*", "*.gen.*", "*.pb.go", "*.pb.*.go", "*_pb2.py", "zz_generated*"],
  ...["*.bundle.js", "fixtures/", "__fixtures__/", "testdata/"],
];

/** Code that is not shipped, and never sees a stranger's input. Tests of these forms may come later, so they are always listed. */
const TESTS = ["test/", "tests/", "__tests__/", "*.test.*", "*.spec.*"];
const OTHER_UNSHIPPED = [
  ...["*_tests/", "/spec/", "e2e/", "__mocks__/", "*_test.*", "test_*.py", "tests.py", "conftest.py", "tests.rs"],
  ...["examples/", "/example/", "/demo/", "/playground/", "/docs/", "/bench/", "benches/", "benchmark/", "benchmarks/"],
];

/** These guess at what the author meant, so they only warn. */
const GUESSES: readonly RuleName[] = ["unescaped-dot", "incomplete-removal"];

/** With one of these faults, a test does not test what it seems to. */
const RULES_FOR_TESTS: readonly RuleName[] = [
  "matches-everything",
  "stale-last-index",
  "misplaced-flags",
  "unknown-group",
];

/** A configuration for a folder with these files. */
export function propose(paths: readonly string[]): ConfigurationData {
  const levelOf = (rule: RuleName) =>
    rule === "useless-assertion" ? "off" : GUESSES.includes(rule) ? "warning" : "error";
  const changed = RULE_NAMES.filter((rule) => levelOf(rule) !== defaultLevelOf(rule));
  return {
    rules: levelsOf(changed, levelOf),
    // Whether the time limit is reached depends on the machine.
    undecided: "warning",
    maxInputLength: MAX_INPUT_LENGTH,
    ignore: globsInUse(FOREIGN, paths),
    overrides: [
      {
        files: [...TESTS, ...globsInUse(OTHER_UNSHIPPED, paths)],
        rules: levelsOf(RULE_NAMES, (rule) => (RULES_FOR_TESTS.includes(rule) ? "warning" : "off")),
        undecided: "off",
      },
    ],
  };
}

/**
 * A proposal after a first run. It also leaves out some `generated` files, and seeks no dead alternatives in files that build
 * patterns from `pieces`, since what is dead in a piece is mostly needed in the whole.
 */
export function refine(
  data: ConfigurationData,
  generated: readonly string[],
  pieces: readonly string[],
): ConfigurationData {
  const { ignore = [], overrides = [] } = data;
  const forPieces = { files: pieces.map(globOf), rules: { "dead-alternative": "off" } } as const;
  return {
    ...data,
    ignore: [...ignore, ...generated.map(globOf)],
    overrides: pieces.length === 0 ? overrides : [...overrides, forPieces],
  };
}

function levelsOf(rules: readonly RuleName[], levelOf: (rule: RuleName) => Level) {
  return Object.fromEntries(rules.map((rule) => [rule, levelOf(rule)]));
}

/** The globs that take in a path which no earlier one does. */
function globsInUse(globs: readonly string[], paths: readonly string[]): string[] {
  let left = paths;
  return globs.filter((glob) => {
    const [matcher, { length }] = [new Configuration({ ignore: [glob] }), left];
    left = left.filter((path) => !matcher.ignores(path));
    return left.length < length;
  });
}

/** The glob of just one path. */
function globOf(path: string): string {
  return `/${path.replace(/[\\*?[{]| $/g, "\\$&")}`;
}
