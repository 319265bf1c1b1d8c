import type { CallExpression, Function as FunctionNode, Node } from "estree";
import { type Definitions, type Expression, isUnknown, resultOf } from "./constants/definitions.js";
import { importOf } from "./constants/modules.js";
import { parametersOf } from "./syntax/flow.js";
import { isCall, isFunction, keyOf, parentOf, rangeOf, withCasts, withoutCasts } from "./syntax/nodes.js";
import type { Script } from "./syntax/script.js";

/** A call that makes a pattern, as if it were `RegExp(text, flags)`. */
export interface Construction {
  readonly text: Expression;
  readonly flags: Expression | undefined;
  /** Where a function makes the pattern and does not just return it: the call inside that makes it. */
  readonly inner?: Expression;
  /** The user has said that the function compiles its argument, and its code is not seen. */
  readonly isConfigured?: boolean;
}

/** A function that passes its parameter `index` to the call `inner`, and does nothing else with it. */
interface Wrapper {
  readonly index: number;
  readonly inner: CallExpression;
  readonly construction: Construction;
}

const CONSTRUCTOR = /^(?:new )?RegExp$/;

/** Recognises `RegExp`, the functions that only pass their arguments on to it, and those that the user names. */
export class Constructors {
  /** The calls inside wrappers that have been met, each with its function. */
  readonly innerCalls = new Map<Node, FunctionNode>();
  readonly #definitions: Definitions;
  readonly #configured: ReadonlySet<string>;
  readonly #wrappers = new Map<Node, Wrapper | undefined>();

  constructor(definitions: Definitions, wrappers: Readonly<Record<string, string>> = {}) {
    this.#definitions = definitions;
    this.#configured = new Set(Object.keys(wrappers).filter((name) => CONSTRUCTOR.test(wrappers[name])));
  }

  /** Whether the user has named any function. */
  get hasConfigured(): boolean {
    return this.#configured.size > 0;
  }

  /** The pattern that a call makes, if it makes one. Only with `followsImports` are other files read to find out. */
  at(call: CallExpression, script: Script, followsImports: boolean): Construction | undefined {
    const [text, flags] = call.arguments.map((node): Expression => ({ node, script }));
    if (text === undefined) return undefined;
    if (script.globalOf(call.callee) === "RegExp") return { text, flags };
    if (this.#isConfigured(call.callee, script)) return { text, flags, isConfigured: true };
    const local = { node: script.valueOf(call.callee), script };
    const callee = followsImports && !isFunction(local.node) ? this.#definitions.of(local) : local;
    if (isUnknown(callee) || !isFunction(callee.node)) return undefined;
    const wrapper = this.#wrapperOf(callee.node, callee.script);
    return wrapper && applied(wrapper, callee.node, callee.script, call, script);
  }

  #isConfigured(callee: Node, script: Script): boolean {
    if (!this.hasConfigured) return false;
    const { start, end } = rangeOf(callee);
    const names = [script.source.text.slice(start, end), keyOf(callee), importOf(callee, script)?.name];
    return names.some((name) => name !== undefined && this.#configured.has(name));
  }

  #wrapperOf(node: FunctionNode, script: Script): Wrapper | undefined {
    if (this.#wrappers.has(node)) return this.#wrappers.get(node);
    // A function that calls itself is no wrapper.
    this.#wrappers.set(node, undefined);
    for (const [index, parameter] of parametersOf(node).entries()) {
      const variable = parameter.type === "Identifier" ? script.scopes.variableOf(parameter) : undefined;
      if (variable?.references.length !== 1 || variable.scope.hasEval) continue;
      const reference = withCasts(variable.references[0]);
      const inner = parentOf(reference);
      if (!isCall(inner) || inner.callee === reference) continue;
      const construction = this.#definitions.step({ node, script }, () => this.at(inner, script, false));
      if (
        !construction ||
        isUnknown(construction) ||
        construction.text.node !== reference ||
        script.usesArguments(node)
      )
        continue;
      this.#wrappers.set(node, { index, inner, construction });
      this.innerCalls.set(inner, node);
      break;
    }
    return this.#wrappers.get(node);
  }
}

/** What a call of a wrapper makes. */
function applied(
  { index, inner, construction }: Wrapper,
  wrapper: FunctionNode,
  home: Script,
  call: CallExpression,
  script: Script,
): Construction | undefined {
  const spread = call.arguments.find(({ type }) => type === "SpreadElement");
  const text = spread ?? call.arguments[index];
  if (text === undefined) return undefined;
  let { flags } = construction;
  const name = flags && withoutCasts(flags.node);
  const declared = name?.type === "Identifier" && flags?.script === home ? home.targetOf(name) : undefined;
  for (const [place, parameter] of parametersOf(wrapper).entries()) {
    const hasDefault = parameter.type === "AssignmentPattern";
    if (declared !== (hasDefault ? parameter.left : parameter)) continue;
    const given = call.arguments[place];
    const isGiven = given !== undefined && script.globalOf(given) !== "undefined";
    flags = isGiven ? { node: given, script } : hasDefault ? { node: parameter.right, script: home } : undefined;
  }
  const result = resultOf(wrapper);
  const isReturned = result !== undefined && withoutCasts(result) === inner;
  return {
    ...construction,
    text: { node: text, script },
    flags,
    inner: construction.inner ?? (isReturned ? undefined : { node: inner, script: home }),
  };
}
