import type { CallExpression, Node, RegExpLiteral, TemplateLiteral } from "estree";
import { computedText, importedText, joinTexts, lengthOf, namedText, TOO_LONG } from "../../text/constants.js";
import { RAW_TEMPLATE, REGEXP_LITERAL, STRING_QUOTINGS } from "../../text/javascript.js";
import { joinParts, type Part, readOnlyParts, readPart } from "../../text/parts.js";
import type { Quoting } from "../../text/quoting.js";
import { isCall, isRegExpLiteral, keyOf, methodOf, parentOf, rangeOf, withoutCasts } from "../syntax/nodes.js";
import { type Definitions, type Expression, isUnknown, type Unknown, unknown } from "./definitions.js";

/** A constant string, with the places that spell it. */
export interface Text {
  readonly parts: readonly Part[];
  /** It rests on a variable or an object that could have another value at times. */
  readonly isChangeable?: boolean;
}

/** A constant pattern. */
export interface PatternValue extends Text {
  readonly flags: string;
}

/** The value of each definition, by the iteration that it is evaluated in, or else by its script. */
type Memo<Value> = WeakMap<object, Map<Node, Value | Unknown>>;

const OWN_LITERAL = "the text comes from another pattern, which must stay valid on its own";

/** Evaluates constant strings and patterns. Each result has its places in the script of the expression that was asked for. */
export class Texts {
  readonly #definitions: Definitions;
  readonly #texts: Memo<Text> = new WeakMap();
  readonly #patterns: Memo<PatternValue> = new WeakMap();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  /** The string that an expression has. With `takesNumber`, a number gives its digits, as it does in a template. */
  of(expression: Expression, takesNumber = false): Text | Unknown {
    const definition = this.#definitions.of(expression);
    if (isUnknown(definition)) return definition;
    const { node, iteration, isChangeable } = definition;
    if (takesNumber && node.type === "Literal" && typeof node.value === "number")
      return { parts: computedText(String(node.value), rangeOf(expression.node)), isChangeable };
    const evaluate = () => this.#definitions.step(definition, () => this.#evaluate(definition));
    if (node === withoutCasts(expression.node) && !iteration) return evaluate();
    return placed(named(this.#texts, definition, evaluate), definition, expression);
  }

  /** The pattern that `RegExp(text, flags)` makes. The text may be a pattern too. */
  constructed(text: Expression, flags: Expression | undefined): PatternValue | Unknown {
    const copied = this.patternOf(text);
    const own = copied ?? this.of(text);
    const isGiven = flags !== undefined && flags.script.globalOf(flags.node) !== "undefined";
    const letters = isGiven ? this.of(flags) : undefined;
    if (isUnknown(own)) return own;
    if (letters && isUnknown(letters)) return letters;
    const before = "flags" in own ? (own.flags as string) : "";
    const after = letters ? joinParts(letters.parts) : before;
    const isSameSyntax = !copied || before.replace(/[^uv]/g, "") === after.replace(/[^uv]/g, "");
    const parts = isSameSyntax ? own.parts : readOnlyParts(own.parts, OWN_LITERAL);
    return { parts, flags: after, isChangeable: own.isChangeable || letters?.isChangeable };
  }

  /** The pattern that an expression has, or `undefined` if it is not seen to be one. */
  patternOf(expression: Expression): PatternValue | Unknown | undefined {
    const definition = this.#definitions.of(expression);
    if (isUnknown(definition)) return undefined;
    const { node, script } = definition;
    const [text, flags] = isCall(node) && script.globalOf(node.callee) === "RegExp" ? node.arguments : [];
    if (text === undefined && !isRegExpLiteral(node)) return undefined;
    const evaluate = () =>
      isRegExpLiteral(node)
        ? literalValue(node, script.source.text)
        : this.#definitions.step(definition, () =>
            this.constructed({ ...definition, node: text }, flags && { ...definition, node: flags }),
          );
    if (node === withoutCasts(expression.node) && !definition.iteration) return evaluate();
    return placed(named(this.#patterns, definition, evaluate), definition, expression);
  }

  #evaluate(at: Expression): Text | Unknown {
    const { node, script } = at;
    const { start, end } = rangeOf(node);
    const { text } = script.source;
    switch (node.type) {
      case "Literal":
        if (typeof node.value !== "string") return unknown(at, "is not a string");
        return { parts: [readPart(text, start + 1, end - 1, STRING_QUOTINGS[text[start]])] };
      case "TemplateLiteral":
        return this.#template(at, node, STRING_QUOTINGS["`"]);
      case "TaggedTemplateExpression": {
        const tag = script.valueOf(node.tag);
        const isRaw =
          tag.type === "MemberExpression" && keyOf(tag) === "raw" && script.globalOf(tag.object) === "String";
        return isRaw ? this.#template(at, node.quasi, RAW_TEMPLATE) : unknown(at);
      }
      case "BinaryExpression":
        return node.operator === "+" ? this.#sum(at) : unknown(at);
      case "MemberExpression":
        return this.#ofPattern(at, { ...at, node: node.object }, keyOf(node));
      case "CallExpression":
        return this.#called(at, node);
      default:
        return unknown(at);
    }
  }

  #template(at: Expression, { quasis, expressions }: TemplateLiteral, quoting: Quoting): Text | Unknown {
    const { text } = at.script.source;
    const pieces = quasis.flatMap((quasi, index): (Text | Unknown)[] => {
      // ESLint's parsers count the backtick or brace before the text, and the backtick or `${` after it. Babel does not.
      const { start, end } = rangeOf(quasi);
      const hasMarks = rangeOf(quasis[0]).start === rangeOf(parentOf(quasi)).start;
      const [from, to] = hasMarks ? [start + 1, end - (quasi.tail ? 1 : 2)] : [start, end];
      const own = { parts: [readPart(text, from, to, quoting)] };
      return quasi.tail ? [own] : [own, this.of({ ...at, node: expressions[index] }, true)];
    });
    return joined(pieces, at);
  }

  /** A sum leans to the left, so its length costs no depth. Once an operand is a string, later numbers are joined as text. */
  #sum(at: Expression): Text | Unknown {
    const operands: Node[] = [];
    let left = at.node;
    for (; left.type === "BinaryExpression" && left.operator === "+"; left = left.left) operands.push(left.right);
    const pieces = [left, ...operands.reverse()].map((node, index) => this.of({ ...at, node }, index > 0));
    return joined(pieces, at);
  }

  #ofPattern(at: Expression, object: Expression, key: string | undefined): Text | Unknown {
    const pattern = key === "source" || key === "flags" ? this.patternOf(object) : undefined;
    if (pattern === undefined || isUnknown(pattern)) return pattern ?? unknown(at);
    const { parts, flags, isChangeable } = pattern;
    const computed = key === "flags" ? [...flags].sort().join("") : lengthOf(parts) === 0 ? "(?:)" : undefined;
    return {
      parts: computed === undefined ? readOnlyParts(parts, OWN_LITERAL) : computedText(computed, rangeOf(at.node)),
      isChangeable,
    };
  }

  #called(at: Expression, call: CallExpression): Text | Unknown {
    const method = methodOf(call);
    if (method?.name !== "concat" && method?.name !== "join") return unknown(at);
    const given = call.arguments.map((node) => this.of({ ...at, node }, true));
    const receiver = { ...at, node: method.receiver };
    if (method.name === "concat") return joined([this.of(receiver), ...given], at);
    const items = this.#definitions.itemsOf(receiver);
    if (isUnknown(items)) return items;
    const separator = mapParts(given[0] ?? { parts: computedText(",", rangeOf(call)) }, (parts) =>
      readOnlyParts(parts, "the text is a separator, which stands between all the items"),
    );
    const list = withoutCasts(method.receiver);
    const pieces = items.flatMap((item, index) => {
      const isInline = list.type === "ArrayExpression" && (list.elements[index] as Node) === item.node;
      const text = this.of(item, true);
      const own = isInline ? text : placed(mapParts(text, namedText), { ...item, isChangeable: true }, receiver);
      return index === 0 ? [own] : [separator, own];
    });
    return joined(pieces, at);
  }
}

/** The pattern of a literal. */
export function literalValue(node: RegExpLiteral, text: string): PatternValue {
  const start = rangeOf(node).start + 1;
  const { pattern, flags } = node.regex;
  return { parts: [readPart(text, start, start + pattern.length, REGEXP_LITERAL)], flags };
}

function mapParts<Value extends Text>(text: Value | Unknown, map: (parts: readonly Part[]) => Part[]): Value | Unknown {
  return isUnknown(text) ? text : { ...text, parts: map(text.parts) };
}

/** The read-only value of a definition. It is evaluated once, so constants that double each other cost little. */
function named<Value extends Text>(
  memo: Memo<Value>,
  { node, script, iteration }: Expression,
  evaluate: () => Value | Unknown,
): Value | Unknown {
  const known = memo.get(iteration ?? script) ?? new Map<Node, Value | Unknown>();
  memo.set(iteration ?? script, known);
  const value = known.get(node) ?? mapParts(evaluate(), namedText);
  known.set(node, value);
  return value;
}

/** The text of a definition, as the expression that refers to it has it. */
function placed<Value extends Text>(text: Value | Unknown, definition: Expression, at: Expression): Value | Unknown {
  if (isUnknown(text)) return text;
  const parts = definition.script === at.script ? text.parts : importedText(text.parts, rangeOf(at.node));
  return { ...text, parts, isChangeable: text.isChangeable || definition.isChangeable };
}

function joined(pieces: readonly (Text | Unknown)[], at: Expression): Text | Unknown {
  const missing = pieces.find(isUnknown);
  if (missing) return missing;
  const texts = pieces as readonly Text[];
  const parts = joinTexts(
    texts.map((text) => text.parts),
    rangeOf(at.node),
  );
  return parts ? { parts, isChangeable: texts.some((text) => text.isChangeable) } : { why: TOO_LONG };
}
