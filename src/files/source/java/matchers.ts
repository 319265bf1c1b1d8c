// What Java code does with a `Matcher`. Only that shows how its pattern is run.
import type { Reads, Use } from "../../../lint/uses.js";
import type { Call, Runner } from "../analysis/language.js";
import type { Node } from "../syntax/node.js";
import { argumentsOf, callOf } from "../syntax/shapes.js";

/** All that is seen to be done with one matcher. */
interface MatcherUsage {
  readonly uses: readonly Use[];
  readonly reads: Reads;
  readonly leak: string | undefined;
}

const RUNS: ReadonlyMap<string, Use> = new Map([
  ["matches", "whole"],
  ["lookingAt", "start"],
  ["find", "first"],
  ["replaceFirst", "first"],
  ["replaceAll", "all"],
  ["results", "all"],
]);
const READS_SPAN = /^(?:group|start|end|appendTail)$/;
/** These do not give the pattern away, and do not depend on how the engine got to its result, as `hitEnd` does. */
const READS_GROUPS = /^(?:replace(?:All|First)|results|appendReplacement|groupCount|toMatchResult)$/;
const LOOP = /^(?:while|do|for|enhanced_for)_statement$|^lambda_expression$/;

/** `Pattern.matcher`. Its text is not taken for the one that is searched, since `reset` may give it another. */
export const MATCHER: Runner = {
  parameters: [],
  use: (call) => usageOf(call).uses,
  reads: (call) => usageOf(call).reads,
  leaks: (call) => usageOf(call).leak,
};

function usageOf({ node, flow }: Call): MatcherUsage {
  const calls: { name: string; call: Node; hasArguments: boolean }[] = [];
  const trace = flow.follow(node, ({ owner }) => {
    const call = callOf(owner);
    if (owner.shape.kind !== "member" || call === undefined) return false;
    const { name } = owner.shape;
    if (name !== "reset") calls.push({ name, call, hasArguments: argumentsOf(call).length > 0 });
    return /^(?:reset|region|appendReplacement|use\w+Bounds)$/.test(name) ? call : true;
  });
  const runs = calls.filter(({ name }) => RUNS.has(name));
  const goesOn = runs.some(({ name, call }) => name === "find" && (runs.length > 1 || mayRepeat(call, node)));
  const uses = new Set<Use>(runs.map(({ name }) => (name === "find" && goesOn ? "all" : (RUNS.get(name) as Use))));
  const other = calls.find(({ name }) => !RUNS.has(name) && !READS_SPAN.test(name) && !READS_GROUPS.test(name));
  // After `lookingAt`, `find` goes on from where that ended.
  const isPlaced = calls.some(({ name, hasArguments }) => name === "region" || (name === "find" && hasArguments));
  if (isPlaced || (goesOn && uses.has("start"))) uses.add("sticky");
  if (uses.size === 0) uses.add("all").add("whole");

  const isSpan = ({ name, hasArguments }: (typeof calls)[number]) =>
    !READS_GROUPS.test(name) && !(READS_SPAN.test(name) && hasArguments && name !== "appendTail");
  const leak = trace.escape
    ? "its matcher goes to code that is not followed"
    : other && "its matcher is used in a way that is not followed";
  const isTest = !goesOn && !isPlaced && runs.length === calls.length;
  return { uses: [...uses], reads: leak || !calls.every(isSpan) ? "anything" : isTest ? "test" : "span", leak };
}

/** Whether a call may run several times on the matcher that an expression makes once. */
function mayRepeat(call: Node, matcher: Node): boolean {
  if (call.contains(matcher)) return false;
  let around = call.parent;
  for (; around && !around.contains(matcher); around = around.parent) if (LOOP.test(around.type)) return true;
  return around?.type !== "block";
}
