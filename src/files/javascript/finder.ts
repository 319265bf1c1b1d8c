// The one finder over ESTree, which serves both the command and the ESLint plugin.
import type { CallExpression, Function as FunctionNode, Node } from "estree";
import type { Escape, Run, Usage } from "../../lint/uses.js";
import type { FindOptions, FoundPattern, UnresolvedPattern } from "../found.js";
import { TextAllowance, TOO_LONG } from "../text/constants.js";
import { joinParts } from "../text/parts.js";
import { ATTRIBUTE_FLAGS, attributeText, attributeUsage } from "./attributes.js";
import { Definitions, type Expression, isUnknown, type Unknown } from "./constants/definitions.js";
import { iterationsOf } from "./constants/loops.js";
import { type Importer, importOf, isRelative } from "./constants/modules.js";
import { literalValue, type PatternValue, Texts } from "./constants/texts.js";
import { callOf, isWithin, methodOf, parentOf, rangeOf, withoutCasts } from "./syntax/nodes.js";
import type { Script } from "./syntax/script.js";
import { readsLatestMatch } from "./uses/reads.js";
import { stringnessOf } from "./uses/receivers.js";
import { notAString, Usages } from "./uses/usage.js";
import { type Construction, Constructors } from "./wrappers.js";

/** A pattern, and the literal or call that makes it. A call in a loop over a constant list makes several. */
export interface Site {
  readonly node: Node;
  readonly pattern: FoundPattern;
}

/** Finds what shows that a string is meant as a pattern, where nothing else does. */
const PATTERN_SYNTAX = /[\\^$*+?|[(]/;
const CHANGEABLE = "its text or flags come from a variable or an object that could change";

/** Finds the patterns of one script. */
export class ScriptFinder {
  /** In the order of the script. */
  readonly sites: Site[] = [];
  readonly unresolved: UnresolvedPattern[] = [];
  readonly script: Script;
  readonly definitions: Definitions;
  readonly texts: Texts;
  readonly #constructors: Constructors;
  /** Evaluates without reading other files. */
  readonly #localTexts = new Texts(new Definitions());
  readonly #allowance = new TextAllowance();
  readonly #usages = new Map<Script, Usages>();
  /** The latest expression that gave a pattern its text. What lies inside is only a piece of that pattern. */
  #consumed: Node | undefined;

  constructor(script: Script, { wrappers }: FindOptions, importer?: Importer) {
    this.script = script;
    this.definitions = new Definitions(importer);
    this.texts = new Texts(this.definitions);
    this.#constructors = new Constructors(this.definitions, wrappers);
    const { literals, calls, mentions } = script.outline;
    const mayConstruct = mentions.has("RegExp") || this.#constructors.hasConfigured;
    const constructions = new Map<Node, Construction>();
    const candidates = calls.filter((call) => {
      const followsImports = importer !== undefined && this.#mayCallImportedWrapper(call);
      const construction = (mayConstruct || followsImports) && this.#constructors.at(call, script, followsImports);
      if (construction) constructions.set(call, construction);
      return construction || /^(?:match|matchAll|search)$/.test(methodOf(call)?.name ?? "");
    });
    for (const node of [...literals, ...candidates].sort((a, b) => rangeOf(a).start - rangeOf(b).start)) {
      if (this.#consumed && isWithin(node, this.#consumed)) continue;
      const construction = constructions.get(node);
      if (node.type === "Literal")
        this.#add(node, node, literalValue(node, script.source.text), (flags) => this.#usageOf(node, flags));
      else if (construction) this.#addConstructed(node, construction);
      else this.#addMatchedString(node);
    }
    for (const name of script.mentionsOf("pattern")) this.#addAttribute(parentOf(name));
    this.sites.sort((a, b) => a.pattern.start - b.pattern.start);
  }

  /** Reading another file is dear, so it takes an argument that looks like a pattern. */
  #mayCallImportedWrapper({ callee, arguments: given }: CallExpression): boolean {
    const { script } = this;
    const root = callee.type === "MemberExpression" ? callee.object : callee;
    if (given.length === 0 || root.type !== "Identifier" || !isRelative(importOf(callee, script)?.specifier ?? ""))
      return false;
    return given.some((node) => {
      const text = this.#localTexts.of({ node, script });
      return !isUnknown(text) && text.parts.some(({ value }) => PATTERN_SYNTAX.test(value));
    });
  }

  #addConstructed(call: CallExpression, { text, flags, inner, isConfigured }: Construction): void {
    const wrapper = this.#constructors.innerCalls.get(call);
    if (wrapper && this.#isOnlyCalled(wrapper)) return;
    const place = rangeOf(call);
    const known = isConfigured ? { ...place, reason: `it is passed to ${this.script.show(call.callee)}` } : undefined;
    this.#addEach(call, text, flags, (letters) => {
      if (inner === undefined) return this.#usageOf(call, letters, known);
      const usage = this.#usageOf(inner.node, letters, known, inner.script);
      const runs = usage.runs?.map(
        (run): Run => ({ ...run, ...place, ...(readsLatestMatch(this.script) && { reads: "anything" }) }),
      );
      return { ...usage, runs, escape: usage.escape && { ...usage.escape, ...place } };
    });
  }

  /** `match`, `matchAll` and `search` compile a string. Other objects have methods of those names, for globs or queries. */
  #addMatchedString(call: CallExpression): void {
    const { script } = this;
    const { name, receiver } = methodOf(call) as { name: string; receiver: Node };
    const [node] = call.arguments;
    if (call.arguments.length !== 1) return;
    const stringness = stringnessOf(receiver, name, script);
    if (stringness === "other") return;
    const text = this.texts.of({ node, script });
    if (isUnknown(text)) {
      const isString = /^(?:TemplateLiteral|BinaryExpression)$/.test(script.valueOf(node).type);
      if (!isString || stringness === "doubtful") return;
    } else if (stringness !== "sure" && !looksLikePattern(joinParts(text.parts))) return;
    const known = stringness === "sure" ? undefined : { ...rangeOf(call), reason: notAString(receiver, name, script) };
    const flags = name === "matchAll" ? "g" : "";
    this.#addEach(call, { node, script }, undefined, () => this.#usageOf(node, flags, known), flags);
  }

  /** Adds the `pattern` of an `<input>` in JSX. A component may mean anything by that name. */
  #addAttribute(attribute: Node): void {
    if ((attribute.type as string) !== "JSXAttribute") return;
    const { script } = this;
    const { value } = attribute as { value?: Node & { expression?: Node } };
    if (!value || (parentOf(attribute) as { name?: { name?: string } }).name?.name !== "input") return;
    const node = value.expression ?? value;
    const { start, end } = rangeOf(node);
    const text = value.expression
      ? this.texts.of({ node, script })
      : attributeText(script.source.text, { start: start + 1, end: end - 1 });
    const pattern = isUnknown(text) ? text : { ...text, flags: ATTRIBUTE_FLAGS };
    this.#add(attribute, node, pattern, () => attributeUsage({ start, end }));
  }

  /** Adds the pattern of a call, or one for each item where it depends on a loop over a constant list. */
  #addEach(
    call: Node,
    text: Expression,
    flags: Expression | undefined,
    usage: (flags: string) => Usage,
    implied = "",
  ): void {
    const add = (place: Node, value: PatternValue | Unknown) =>
      this.#add(call, place, isUnknown(value) ? value : { ...value, flags: value.flags + implied }, usage);
    const value = this.texts.constructed(text, flags);
    const iterations =
      isUnknown(value) && value.awaits?.script === this.script && iterationsOf(value.awaits, this.definitions);
    if (!iterations) {
      if (add(text.node, value)) this.#consumed = text.node;
      return;
    }
    for (const iteration of iterations) {
      const { node, script } = iteration.item;
      const ownFlags = flags?.script === this.script ? { ...flags, iteration } : flags;
      add(script === this.script ? node : text.node, this.texts.constructed({ ...text, iteration }, ownFlags));
    }
  }

  #add(node: Node, place: Node, value: PatternValue | Unknown, usageFor: (flags: string) => Usage): boolean {
    const range = rangeOf(place);
    if (isUnknown(value) || (node.type !== "Literal" && !this.#allowance.take(value.parts))) {
      const isDynamic = isUnknown(value) && value.why !== TOO_LONG;
      this.unresolved.push({
        ...range,
        ...(isDynamic ? { cause: "dynamic", detail: value.why } : { cause: "too long" }),
      });
      return false;
    }
    const { parts, flags, isChangeable } = value;
    const usage = usageFor(flags);
    const escaping = usage.escape ?? (isChangeable ? { ...range, reason: CHANGEABLE } : undefined);
    const callStart = node === place || !isWithin(place, node) ? undefined : rangeOf(node).start;
    const pattern = {
      dialect: "js",
      source: joinParts(parts),
      flags,
      parts,
      callStart,
      ...range,
      ...usage,
      escape: escaping,
    } as const;
    this.sites.push({ node, pattern });
    return true;
  }

  #usageOf(node: Node, flags: string, known?: Escape, script = this.script): Usage {
    const usages = this.#usages.get(script) ?? new Usages(script);
    this.#usages.set(script, usages);
    return usages.of(withoutCasts(node), flags, known);
  }

  /** Whether all the calls of a wrapper are in this script, so that each of its patterns is counted there. */
  #isOnlyCalled(wrapper: FunctionNode): boolean {
    const owner = wrapper.type === "FunctionDeclaration" ? wrapper : parentOf(wrapper);
    const name = "id" in owner && owner.id?.type === "Identifier" ? owner.id : undefined;
    const variable = name && this.script.scopes.variableOf(name);
    return variable !== undefined && !this.script.exposureOf(variable) && variable.references.every(callOf);
  }
}

function looksLikePattern(source: string): boolean {
  try {
    return PATTERN_SYNTAX.test(source) && Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
