// How a script uses a pattern. The forms that are listed here are understood, and in any other the pattern escapes.
import type { CallExpression, MemberExpression, Node } from "estree";
import { type Escape, type Reads, type Run, type Usage, usageOf, usesOfFlags } from "../../../lint/uses.js";
import type { Range } from "../../text/parts.js";
import { flowOf } from "../syntax/flow.js";
import {
  callOf,
  isAssigned,
  isCall,
  isFunction,
  keyOf,
  memberOn,
  methodOf,
  parentOf,
  rangeOf,
  stringOf,
} from "../syntax/nodes.js";
import { assignedTo, type Script } from "../syntax/script.js";
import { isFresh, isRepeated, scansOnce } from "./last-index.js";
import { readsLatestMatch, readsOfMatch, readsOfReplacement, unionOf } from "./reads.js";
import { stringnessOf } from "./receivers.js";
import { type Call, isStale } from "./stale.js";

/** All that a script does with one pattern. */
interface Handling {
  readonly calls: Call[];
  readonly escapes: Escape[];
  isIndexRead?: boolean;
  isIndexGiven?: boolean;
  /** The code names `lastIndex`, so its author knows of it. */
  isIndexNamed?: boolean;
}

/** The methods of a string that run a pattern, and how many arguments each takes. */
const STRING_METHODS = new Map([
  ["match", [1]],
  ["matchAll", [1]],
  ["search", [1]],
  ["split", [1, 2]],
  ["replace", [2]],
  ["replaceAll", [2]],
]);
/** No fix changes these. */
const FLAG_MEMBERS = /^(?:flags|global|ignoreCase|multiline|dotAll|unicode|unicodeSets|sticky|hasIndices)$/;
/** The methods by which the test libraries hold output against a pattern. */
const EXPECTATION = /^(?:to[A-Z]\w+|stringMatching|match|notMatch|doesNotMatch|regex|throws?|rejects|rejectedWith)$/;
const PIECE_RANKS = [undefined, "possible", "seen"];

/** Tells how one script uses each of its patterns. */
export class Usages {
  readonly #script: Script;
  readonly #readsLatestMatch: boolean;
  /** The script builds patterns from others, so one that it stores may come back as a piece. */
  readonly #splices: boolean;

  constructor(script: Script) {
    this.#script = script;
    this.#readsLatestMatch = readsLatestMatch(script);
    const takesSource = script.mentionsOf("source").some((node) => parentOf(node).type === "MemberExpression");
    this.#splices = takesSource && script.mentionsOf("RegExp").some(callOf);
  }

  /** The usage of the pattern that an expression makes. `known` is an escape that the caller has seen. */
  of(origin: Node, flags: string, known?: Escape): Usage {
    const { ends, exposure } = flowOf(origin, this.#script);
    const handling: Handling = { calls: [], escapes: known ? [known] : [] };
    if (exposure) handling.escapes.push({ ...rangeOf(exposure.node), reason: exposure.reason });
    const { syntaxError } = this.#script.source;
    if (syntaxError !== undefined)
      handling.escapes.push({ start: syntaxError, end: syntaxError, reason: "a part of its file does not parse" });
    for (const end of ends) this.#note(end, handling);
    const runs = handling.calls.flatMap((call) => this.#runsOf(call, flags, handling, origin));
    const [worst] = handling.escapes.toSorted((a, b) => PIECE_RANKS.indexOf(b.piece) - PIECE_RANKS.indexOf(a.piece));
    return usageOf(runs, worst, usesOfFlags(flags));
  }

  #note(node: Node, handling: Handling): void {
    const member = memberOn(node);
    const parent = parentOf(node);
    const { name = "", receiver } = methodOf(parent) ?? {};
    const given: Node[] = isCall(parent) ? parent.arguments : [];
    const isPlain = given[0] === node && given.every(({ type }) => type !== "SpreadElement");
    const isStringMethod = receiver && isPlain && STRING_METHODS.get(name)?.includes(given.length);
    const stringness = isStringMethod ? stringnessOf(receiver, name, this.#script) : "other";
    if (member) this.#noteMember(node, member, handling);
    else if (receiver && stringness !== "other") {
      handling.calls.push({ node: parent as CallExpression, method: name, holder: node, subject: receiver });
      if (stringness === "doubtful")
        handling.escapes.push({ ...rangeOf(parent), reason: notAString(receiver, name, this.#script) });
    } else handling.escapes.push({ ...rangeOf(node), ...this.#escapeInto(parent) });
  }

  #noteMember(holder: Node, member: MemberExpression, handling: Handling): void {
    const key = keyOf(member) ?? "";
    const call = callOf(member);
    if (call && (key === "test" || key === "exec"))
      handling.calls.push({ node: call, method: key, holder, subject: call.arguments[0] });
    else if (key === "lastIndex") {
      const value = isAssigned(member) ? assignedTo(member) : undefined;
      handling.isIndexNamed = true;
      handling.isIndexRead ||= value === undefined;
      handling.isIndexGiven ||= isAssigned(member) && !(value?.type === "Literal" && value.value === 0);
    } else if (key === "source")
      handling.escapes.push({ ...rangeOf(member), reason: "its `source` is read", piece: "seen" });
    else if (!FLAG_MEMBERS.test(key) || isAssigned(member))
      handling.escapes.push({ ...rangeOf(member), reason: `${this.#script.show(member)} is not followed` });
  }

  #escapeInto(parent: Node): Omit<Escape, keyof Range> {
    const piece = this.#splices ? "possible" : undefined;
    if (isCall(parent)) {
      const isCopied = this.#script.globalOf(parent.callee) === "RegExp";
      if (isCopied) return { reason: "it is copied by `RegExp`, which may give it other flags" };
      const reason = `it is passed to ${this.#script.show(parent.callee)}`;
      const isExpectation = EXPECTATION.test(methodOf(parent)?.name ?? "");
      return { reason, piece: "possible", ...(isExpectation && { isExpectation }) };
    }
    if (parent.type === "TemplateLiteral" || (parent.type === "BinaryExpression" && parent.operator === "+"))
      return { reason: "it is turned into text", piece: "possible" };
    if (parent.type === "VariableDeclarator" && parent.id.type === "ObjectPattern") {
      const takesSource = parent.id.properties.some((each) => keyOf(each) === "source");
      return takesSource ? { reason: "its `source` is read", piece: "seen" } : { reason: "it is destructured" };
    }
    if (parent.type.includes("Export")) return { reason: "it is exported" };
    if (parent.type === "ReturnStatement" || isFunction(parent)) return { reason: "it is returned", piece };
    const isStored = /^(?:ArrayExpression|Assignment\w+|\w*Property\w*)$/.test(parent.type);
    return { reason: isStored ? "it is stored" : "it is used in a way that is not followed", piece };
  }

  #runsOf(call: Call, flags: string, handling: Handling, origin: Node): Run[] {
    const { node, method, holder, subject } = call;
    const script = this.#script;
    const [isGlobal, isSticky] = [flags.includes("g"), flags.includes("y")];
    const resumes = (each: Call) =>
      /^(?:test|exec)$/.test(each.method)
        ? isGlobal || isSticky
        : isSticky && !isGlobal && /^(?:match|replace)$/.test(each.method);
    const isResumed = resumes(call);
    const isLooped = isResumed && isRepeated(node, script);
    const isAll = method === "split" || (isResumed ? isLooped : isGlobal && method !== "search");
    const { calls, isIndexGiven, isIndexRead, isIndexNamed, escapes } = handling;
    const isOnlyHolder = calls.length === 1 && escapes.length === 0 && !isIndexGiven;
    const startsAtZero = isLooped
      ? isOnlyHolder && scansOnce(node, holder, origin, script)
      : isFresh(node, holder, origin, script);
    // `matchAll` starts at `lastIndex`, but leaves it as it is.
    const mayResume = isResumed || (method === "matchAll" && (isIndexGiven || calls.some(resumes)));
    const from = mayResume && !startsAtZero ? (isIndexGiven ? "given" : "earlier call") : undefined;
    const isEndRead = isResumed && (isIndexRead || holder !== origin);
    const reads = this.#readsLatestMatch
      ? "anything"
      : unionOf([this.#readsOf(call, isGlobal), isEndRead ? "span" : "test"]);
    const isTextConstant = subject !== undefined && stringOf(script.valueOf(subject)) !== undefined;
    const run = {
      ...rangeOf(node),
      reads,
      ...(from && { from }),
      ...(isTextConstant && { isTextConstant }),
      ...(from && !isIndexNamed && isStale(call, calls, origin, script) && { isStale: true }),
    } as const;
    // `split` tries every position, even with the `y` flag.
    const uses = isSticky ? (["sticky", ...(method === "split" ? ["all"] : [])] as const) : [isAll ? "all" : "first"];
    return uses.map((use) => ({ ...run, use }) as Run);
  }

  #readsOf({ node, method }: Call, isGlobal: boolean): Reads {
    if (method === "test") return "test";
    if (method === "search") return "span";
    if (method.startsWith("replace")) return readsOfReplacement(node.arguments[1], this.#script);
    if (method === "split" || method === "matchAll") return "anything";
    const reads = readsOfMatch(node, this.#script);
    return method === "match" && isGlobal && reads !== "test" ? "span" : reads;
  }
}

/** Why a pattern escapes where it is given to a method of what may be no string. */
export function notAString(receiver: Node, method: string, script: Script): string {
  return `it is passed to the \`${method}\` of ${script.show(receiver)}, which may not be a string`;
}
