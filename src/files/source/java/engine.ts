// The functions that take a pattern: those of `Pattern`, `String` and Bean Validation's `@Pattern`.
import { type Call, type Engine, type EngineFunction, type Runner, readsOfTemplate } from "../analysis/language.js";
import { type FlagTable, settingsOf } from "../classes/flags.js";
import { MATCHER } from "./matchers.js";
import { stringnessOf } from "./strings.js";

/** The constants of `Pattern`. */
export const FLAGS: FlagTable = {
  CASE_INSENSITIVE: [2, "i"],
  MULTILINE: [8, "m"],
  DOTALL: [32, "s"],
  COMMENTS: [4, "x"],
  UNIX_LINES: [1, "d"],
  UNICODE_CASE: [64, "u"],
  UNICODE_CHARACTER_CLASS: [256, "U"],
  LITERAL: [16, { lacking: "Java's Pattern.LITERAL" }],
  CANON_EQ: [128, { lacking: "Java's canonical equivalence" }],
};

const settings = (call: Call) => settingsOf(call.value("flags"), FLAGS);
const WHOLE = { use: "whole", reads: "test" } as const;
const SPLIT = { use: "all", reads: "span" } as const;

const VALIDATOR: EngineFunction = {
  parameters: ["pattern:regexp", "flags"],
  isClass: true,
  settings,
  run: { ...WHOLE, leaks: () => "other code can read an annotation, and messages show its text" },
};
const FUNCTIONS: ReadonlyMap<string, EngineFunction> = new Map([
  ["java.util.regex.Pattern.compile", { parameters: ["pattern", "flags"], settings }],
  ["java.util.regex.Pattern.matches", { parameters: ["pattern", "string"], run: WHOLE }],
  ["javax.validation.constraints.Pattern", VALIDATOR],
  ["jakarta.validation.constraints.Pattern", VALIDATOR],
]);

const REPLACING = ["pattern", "repl"];
/** The methods of `String`, by their names and how many arguments they take. */
const STRING_METHODS: ReadonlyMap<string, EngineFunction> = new Map<string, EngineFunction>([
  ["matches/1", { parameters: ["pattern"], run: WHOLE }],
  ["replaceAll/2", { parameters: REPLACING, run: { use: "all", reads: readsOfTemplate("$") } }],
  ["replaceFirst/2", { parameters: REPLACING, run: { use: "first", reads: readsOfTemplate("$") } }],
  ...["split/1", "split/2", "splitWithDelimiters/2"].map(
    (key) => [key, { parameters: ["pattern"], run: SPLIT }] as const,
  ),
]);

/** `java.util.regex` */
export const ENGINE: Engine = {
  dialect: "java",
  mentions: /regex|\.(?:matches|replaceAll|replaceFirst|split)\(/,
  callStart: /\bPattern\.(?:compile|matches)\(|@Pattern\(|\.(?:matches|replaceAll|replaceFirst|split)\("/g,
  functionNamed: (name) => FUNCTIONS.get(name),
  functionCalled({ shape, type }, names) {
    if (shape.kind !== "call") return undefined;
    const callee = names
      .of(shape.callee)
      .names.map((name) => FUNCTIONS.get(name))
      .find(Boolean);
    if (callee) return (callee === VALIDATOR) === (type === "annotation") ? { callee } : undefined;
    const method = shape.callee.shape;
    const own = method.kind === "member" && STRING_METHODS.get(`${method.name}/${shape.items.length}`);
    if (!own) return undefined;
    const receiver = stringnessOf(method.object, names);
    if (receiver === "sure") return { callee: own };
    const argument = stringnessOf(shape.items[0].value, names);
    const isLikely = receiver !== "no" && (argument === "sure" || (argument !== "no" && receiver === "likely"));
    return isLikely ? { callee: own, isAmbiguous: true } : undefined;
  },
  lacking: (name) => (/^com\.google\.re2j\.Pattern\.(?:compile|matches)$/.test(name) ? "RE2/J" : undefined),
  methods: new Map<string, Runner>([
    ["matcher", MATCHER],
    ["asPredicate", { parameters: [], use: "first", reads: "test" }],
    ["asMatchPredicate", { parameters: [], ...WHOLE }],
    ...["split", "splitAsStream", "splitWithDelimiters"].map(
      (name) => [name, { parameters: ["string"], ...SPLIT }] as const,
    ),
  ]),
  textMembers: ["pattern", "toString"],
  carrierMethods: new Set(),
  carrierFunctions: /^java\.util\.Objects\.requireNonNull$/,
};
