import { EMPTY, FAIL } from "../../pattern/build.js";
import type { Direction, NodeOf, PatternNode } from "../../pattern/tree.js";
import type { Tokens } from "../reading/parser.js";
import { PerlParser } from "../reading/perl-parser.js";
import type { PcreErrorKind, PcreScanner } from "./errors.js";
import type { PcreFlags } from "./flags.js";
import { type Names, PcreGroups } from "./groups.js";
import { token } from "./tokens.js";

/** The greatest count of a repeat. */
export const MAX_COUNT = 65_535;
const MAX_DEPTH = 250;

/** The suffix of a quantifier is read apart, since comments may stand before it. */
const TOKENS: Tokens = {
  quantifier: /(?:([*+?])|\{(\d+)(,(\d*))?\})()/y,
  maxCount: MAX_COUNT,
  anchor: /[$^]|\\[AbBZz]/y,
};
const FLAGS = /(\^[imnsxJU]*|[imnsxJU]*(?:-[imnsxJU]*)?)([:)])/y;
const BAD_OPENING = /[A-Za-z^-]+|.?/suy;
const CALLOUT = /\?C(?:(\d*)|([`'"^%#$])(?:(?!\2)[\s\S]|\2\2)*\2|\{(?:[^}]|\}\})*\})\)/y;
const VERB = /\*(ACCEPT|COMMIT|F|FAIL|MARK|PRUNE|SKIP|THEN|(?=:))(?::([^)]{0,255}))?\)/y;
const SPELT_OUT = /\*([a-z_]+):/y;
const LOOKAROUND = /^(non_atomic_|na(?=p))?(?:([pn])l([ab])|(positive|negative)_look(ahead|behind))$/;
const NON_ATOMIC = /<?\*/y;
const ASSERTION = /(?=\(\?<?[=!]|\(\*(?:[pn]l[ab]|(?:posi|nega)tive_look\w+):)/y;
const VERSION = /VERSION>?=\d+(?:\.\d\d?)?\)/y;
const VERBS = { ACCEPT: "accept", COMMIT: "commit", PRUNE: "prune", SKIP: "skip" } as const;

/** Reads all that opens with a parenthesis in PCRE2: groups, calls, conditionals and verbs. */
export abstract class GroupParser extends PerlParser<PcreFlags, PcreErrorKind> {
  declare readonly scanner: PcreScanner;
  readonly groups: PcreGroups;
  /** The nodes of `(?(DEFINE)…)`, each a repeat of no iterations. */
  readonly definitions = new Set<PatternNode>();
  /** Whether a verb that the matcher runs has been read. */
  hasVerbs = false;
  /** The nodes that no quantifier may follow, besides anchors and flags. */
  protected readonly unrepeatable = new Set<PatternNode>();
  #depth = 0;

  constructor(scanner: PcreScanner, flags: PcreFlags, names: Names | undefined) {
    super(scanner, TOKENS, flags);
    this.groups = new PcreGroups(scanner, () => this.flags, names);
  }

  /** Notes that no quantifier may follow a node. */
  protected notRepeatable(node: PatternNode): PatternNode {
    this.unrepeatable.add(node);
    return node;
  }

  protected override inside<Content>(start: number, read: () => Content): Content {
    if (++this.#depth > MAX_DEPTH) throw this.scanner.error("NestLimitExceeded", start, start + 1);
    const content = super.inside(start, read);
    this.#depth--;
    return content;
  }

  /** Group = Callout | "*" Verb | "*" Word ":" Body | Body | "?" … */
  protected override group(start: number): PatternNode {
    const { scanner } = this;
    if (scanner.sees("?C")) return this.#callout(start);
    if (scanner.sees("*")) return this.#spelledOut(start) ?? this.#verb(start);
    if (scanner.sees("?") || !this.flags.namedOnly) return super.group(start);
    return { kind: "group", start, body: this.body(start), end: scanner.at, flags: "" };
  }

  /** Extension = "|" Body | NamedGroup | "P=" Name ")" | Call | "(" Conditional | Flags */
  protected extension(start: number): PatternNode {
    const { scanner, groups } = this;
    if (scanner.match(NON_ATOMIC)) return this.#refused("NonAtomicLookaround", start);
    if (scanner.eat("|")) return this.#branchReset(start);
    if (scanner.eat("P<") || scanner.eat("<")) return this.capture(start, groups.readName(start, ">"));
    if (scanner.eat("'")) return this.capture(start, groups.readName(start, "'"));
    if (scanner.eat("P=")) return groups.reference(groups.readName(start, ")"), start);
    if (scanner.eat("P>") || scanner.eat("&")) return groups.call(groups.readName(start, ")"), start);
    if (scanner.sees("(")) return this.#conditional(start);
    const called = scanner.eat("R") ? 0 : groups.readNumber(start);
    if (called !== undefined && scanner.eat(")")) return groups.call(called, start);
    const found = called === undefined && scanner.match(FLAGS);
    if (found) return this.flagGroup(start, found[1], found[2]);
    scanner.match(BAD_OPENING);
    throw scanner.error("GroupInvalid", start);
  }

  /** Its length may depend on later groups, and is checked once all is read. */
  protected lookbehindBody(start: number): PatternNode {
    return this.body(start);
  }

  /** Each branch numbers its groups from the same place. */
  #branchReset(start: number): PatternNode {
    const { groups } = this;
    const before = groups.count;
    let after = before;
    groups.sharesNumbers = true;
    const body = this.inside(start, () =>
      this.choice(() => {
        groups.count = before;
        const branch = this.branch();
        after = Math.max(after, groups.count);
        return branch;
      }),
    );
    groups.count = after;
    return { kind: "group", ...this.scanner.since(start), body, flags: "" };
  }

  /** Conditional = (Lookaround | "(" ("DEFINE" | "R" Number? | "R&" Name | Key) ")") Branch ("|" Branch)? ")" */
  #conditional(start: number): PatternNode {
    const { scanner } = this;
    if (scanner.eat("(DEFINE)")) {
      const body = this.body(start);
      if (body.kind === "choice") throw scanner.error("DefineBranches", start);
      const node: PatternNode = { kind: "repeat", ...scanner.since(start), body, min: 0, max: 0, greed: "greedy" };
      this.definitions.add(node);
      return node;
    }
    const test = scanner.sees("(?") || scanner.sees("(*") ? this.#assertion(start) : this.#condition(start);
    const [ifTrue, ifFalse] = this.conditionalBranches(start);
    const extent = scanner.since(start);
    if ("kind" in test) return { kind: "lookConditional", ...extent, items: [test, ifTrue, ifFalse] };
    // Of groups that share a name, any one will do.
    return test.reduceRight<PatternNode>(
      (otherwise, group) => ({ kind: "conditional", ...extent, group, items: [ifTrue, otherwise] }),
      ifFalse,
    );
  }

  #assertion(start: number): PatternNode {
    const { scanner } = this;
    while (this.comment());
    if (scanner.sees("(?C")) this.#callout(scanner.at++);
    while (this.comment());
    if (!scanner.match(ASSERTION)) throw scanner.error("ConditionalGroupInvalid", start, scanner.at + 1);
    return this.group(scanner.at++);
  }

  #condition(start: number): PatternNode | readonly number[] {
    const { scanner, groups } = this;
    const from = scanner.at++;
    const inCall = (key?: string | number): PatternNode => {
      return { kind: "inCall", ...scanner.since(from), groups: key ? groups.resolve(key, start) : undefined };
    };
    if (scanner.match(VERSION)) {
      scanner.refuse("VersionCondition", scanner.since(start));
      return EMPTY;
    }
    if (scanner.eat("R&")) return inCall(groups.readName(start, ")"));
    const closer = scanner.eat("<") ? ">" : scanner.eat("'") ? "'" : "";
    const key = (closer ? undefined : groups.readNumber(start)) ?? groups.readName(start, closer);
    if (!scanner.eat(")")) throw scanner.error("ConditionalGroupInvalid", start);
    const isAboutCalls = typeof key === "string" && !closer && /^R\d*$/.test(key) && !groups.has(key);
    return isAboutCalls ? inCall(Number(key.slice(1))) : groups.resolve(key, start);
  }

  /** PHP sets no function for a callout to run. */
  #callout(start: number): PatternNode {
    const { scanner } = this;
    const found = scanner.match(CALLOUT);
    if (!found || Number(found[1]) > 255) throw scanner.error("CalloutInvalid", start, start + "(?C".length);
    return this.notRepeatable(token(scanner.since(start), "a callout, which does nothing in PHP", EMPTY));
  }

  /** A group whose kind is a word, as in `(*pla:…)`. */
  #spelledOut(start: number): PatternNode | undefined {
    const { scanner } = this;
    const word = scanner.match(SPELT_OUT)?.[1];
    if (word === undefined) return undefined;
    if (word === "atomic") return { kind: "atomic", start, body: this.body(start), end: scanner.at };
    if (/^(?:a?sr|(?:atomic_)?script_run)$/.test(word)) return this.#refused("ScriptRun", start);
    const found = LOOKAROUND.exec(word);
    const negated = (found?.[2] ?? found?.[4])?.startsWith("n") ?? false;
    if (!found || (found[1] && negated)) throw scanner.error("VerbInvalid", start);
    if (found[1]) return this.#refused("NonAtomicLookaround", start);
    const direction: Direction = (found[3] ?? found[5]).startsWith("a") ? "ahead" : "behind";
    return { kind: "look", start, body: this.body(start), end: scanner.at, direction, negated };
  }

  #verb(start: number): PatternNode {
    const { scanner } = this;
    const [, word, name] = scanner.match(VERB) ?? [];
    const isMark = word === "" || word === "MARK";
    if (word === undefined || (isMark && !name)) throw scanner.error("VerbInvalid", start, start + "(*".length);
    const extent = scanner.since(start);
    if (isMark) return this.notRepeatable(token(extent, "a mark", EMPTY));
    if (word.startsWith("F")) return this.notRepeatable(token(extent, "never matches", FAIL));
    if (word === "THEN" || (word === "SKIP" && name)) scanner.refuse("VerbUnsupported", extent);
    this.hasVerbs = true;
    const node: NodeOf<"verb"> = { kind: "verb", ...extent, verb: VERBS[word as keyof typeof VERBS] ?? "prune" };
    return word === "ACCEPT" ? node : this.notRepeatable(node);
  }

  #refused(kind: "NonAtomicLookaround" | "ScriptRun", start: number): PatternNode {
    const body = this.body(start);
    this.scanner.refuse(kind, this.scanner.since(start));
    return kind === "ScriptRun"
      ? body
      : { kind: "look", ...this.scanner.since(start), body, direction: "ahead", negated: false };
  }
}
