// Which calls take a pattern: those of an engine's functions, and those of wrappers, which pass an argument on to one.
import { isTestedBefore } from "../syntax/definitions.js";
import type { Node } from "../syntax/node.js";
import type { Variable } from "../syntax/scopes.js";
import { argumentFor, type Parameter } from "../syntax/shapes.js";
import type { Engine, EngineFunction, Invocation } from "./language.js";
import type { Names } from "./names.js";

/** A call that takes a pattern. */
export interface Site {
  readonly node: Node;
  /** The expression that gives the pattern, unless a spread hides it. */
  readonly pattern: Node | undefined;
  /** The call of the engine, which lies in a wrapper if there is one. */
  readonly invocation: Invocation;
  readonly wrapper?: Wrapper;
  /** Only the configuration says what the function does. */
  readonly isDeclared?: boolean;
  /** The name that is called may also stand for another function. */
  readonly isAmbiguous?: boolean;
}

/** A function of the project that passes a parameter on as a pattern. */
export interface Wrapper {
  readonly node: Node;
  readonly parameter: Variable;
  /** The call that it passes it to. */
  readonly inner: Site;
}

/** Wrappers that each call the next twice would double the sites at each level. Any that are left out make the text shared. */
const MAX_INNER_SITES = 8;

/** The parameters that a call of a function fills. The first of a method is its object. */
export function parametersOf(call: Node, fn: Node): readonly Parameter[] {
  const parameters = fn.shape.kind === "function" ? fn.shape.parameters : [];
  const isMethod = call.shape.kind === "call" && call.shape.callee.shape.kind === "member" && fn.scope.kind === "class";
  return isMethod && /^(?:self|cls)$/.test(parameters[0]?.name?.text ?? "") ? parameters.slice(1) : parameters;
}

/** The parameter of a function of the project that an argument of a call fills. */
export function parameterFor(call: Node, argument: Node, names: Names): Variable | undefined {
  const fn = call.shape.kind === "call" ? names.functionOf(call.shape.callee) : undefined;
  const isFilled = ({ name }: Parameter, position: number) => argumentFor(call, position, name?.text) === argument;
  return fn && parametersOf(call, fn).find(isFilled)?.name?.variable;
}

/** Looks up a call's arguments by the names of its parameters. */
export function argumentsByName(call: Node, parameters: readonly string[]): Invocation["argument"] {
  return (name) => {
    const position = parameters.findIndex((each) => each === name || each.startsWith(`${name}:`));
    return position < 0 ? undefined : argumentFor(call, position, parameters[position].split(":").at(-1));
  };
}

/** The site where an engine's function is given a pattern. */
export function siteOf(invocation: Invocation): Site {
  const pattern = invocation.argument(invocation.callee.patternParameter ?? "pattern");
  return { node: invocation.node, pattern: typeof pattern === "object" ? pattern : undefined, invocation };
}

/** Tells which calls take patterns. */
export class Calls {
  readonly #engine: Engine;
  readonly #names: Names;
  readonly #declared: readonly (readonly [name: string, target: string])[];
  readonly #wrappers = new Map<Node, readonly Wrapper[]>();

  constructor(engine: Engine, names: Names, declared: Readonly<Record<string, string>> = {}) {
    const dotted = (name: string) => name.replaceAll("::", ".");
    this.#engine = engine;
    this.#names = names;
    this.#declared = Object.entries(declared).map(([name, target]) => [dotted(name), dotted(target)]);
  }

  /** The engine's function that some qualified names stand for, or the name of an engine that reglang lacks. */
  functionNamed(names: readonly string[]): EngineFunction | string | undefined {
    const lacking = names.map((name) => this.#engine.lacking(name)).find(Boolean);
    return lacking ?? names.map((name) => this.#engine.functionNamed(name)).find(Boolean);
  }

  /** The patterns that a call takes, or the name of the engine that it is for, if reglang lacks that. */
  sitesOf(call: Node): readonly Site[] | string {
    const { shape } = call;
    if (shape.kind !== "call" || shape.items.length === 0) return [];
    const { names, alternatives = [] } = this.#names.of(shape.callee);
    const invoke = (callee: EngineFunction) =>
      siteOf({ node: call, callee, argument: argumentsByName(call, callee.parameters) });
    const declared = this.#declaredAs(shape.callee, names);
    if (typeof declared === "object") return [{ ...invoke(declared), isDeclared: true }];
    const called = this.#engine.functionCalled?.(call, this.#names);
    if (called) return [{ ...invoke(called.callee), isAmbiguous: called.isAmbiguous }];
    const known = declared ?? this.functionNamed(names);
    if (typeof known === "object" && !this.#engine.functionCalled) {
      const isAmbiguous = alternatives.length > 1 || alternatives.some((name) => !this.#engine.functionNamed(name));
      return [{ ...invoke(known), isAmbiguous }];
    }
    const fn = this.#names.functionOf(shape.callee);
    const sites = (fn ? this.#wrappersOf(fn) : []).flatMap((wrapper): Site[] => {
      const parameters = parametersOf(call, wrapper.node);
      const position = parameters.findIndex(({ name }) => name?.variable === wrapper.parameter);
      const pattern = position < 0 ? undefined : argumentFor(call, position, wrapper.parameter.name);
      if (pattern === undefined) return [];
      return [
        {
          node: call,
          pattern: pattern === "unknown" ? undefined : pattern,
          invocation: wrapper.inner.invocation,
          wrapper,
        },
      ];
    });
    return sites.length === 0 && typeof known === "string" ? known : sites;
  }

  /** The sites of a call, if it is for an engine that reglang has. */
  knownSitesOf(call: Node): readonly Site[] {
    const sites = this.sitesOf(call);
    return typeof sites === "string" ? [] : sites;
  }

  /** A declared name may leave out the start of a qualified one. */
  #declaredAs({ shape }: Node, names: readonly string[]): EngineFunction | string | undefined {
    const own = shape.kind === "name" || shape.kind === "member" ? [shape.name, ...names] : [];
    const entry = this.#declared.find(([key]) =>
      own.some((name) => name === key || name.endsWith(`.${key}`) || name.endsWith(`/${key}`)),
    );
    return entry && this.functionNamed([entry[1]]);
  }

  #wrappersOf(fn: Node): readonly Wrapper[] {
    const known = this.#wrappers.get(fn);
    if (known) return known;
    this.#wrappers.set(fn, []);
    const parameters =
      fn.shape.kind === "function" ? fn.shape.parameters.flatMap(({ name }) => name?.variable ?? []) : [];
    const wrappers = parameters.flatMap((parameter) => {
      if (parameter.definitions.length > 1 || parameter.isMutable) return [];
      const sites = parameter.references.flatMap((reference) => this.#sitesGiven(reference));
      // If it has another use, and other parameters choose between the two, it may not be a pattern at all.
      const isAlways = ({ node }: Site) =>
        sites.length === parameter.references.length ||
        !parameters.some((other) => other !== parameter && isTestedBefore(other, node));
      return sites
        .filter(isAlways)
        .slice(0, MAX_INNER_SITES)
        .map((inner) => ({ node: fn, parameter, inner }));
    });
    this.#wrappers.set(fn, wrappers);
    return wrappers;
  }

  /** The sites whose pattern is an expression, as it is. */
  #sitesGiven(expression: Node): readonly Site[] {
    let node = expression;
    while (node.owner?.shape.kind === "same") node = node.owner;
    return node.owner ? this.knownSitesOf(node.owner).filter(({ pattern }) => pattern === node) : [];
  }
}
