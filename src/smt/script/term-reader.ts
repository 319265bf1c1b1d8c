import { constructorNamed, MatchCases } from "./enumerations.js";
import type { Scanner } from "./scanner.js";
import { REFERENCE_COST, type Scope } from "./scope.js";
import { NO_OPERANDS, ScriptTerm, type Sort, UNCHECKED_SORT } from "./script-term.js";
import { FOREIGN_SIGNATURE, fixedSignature, indexedSignatureOf, signatureOf } from "./signatures.js";
import { readSort } from "./sort-reader.js";
import { type Callee, TermBuilder } from "./term-builder.js";
import { theoryOf } from "./theories.js";

/** Local names and their terms. */
export type Bindings = Map<string, ScriptTerm>;

/** What local names meant before they were bound. */
type Shadowed = Map<string, ScriptTerm | undefined>;

/** A term whose `(` has been read, and whose `)` has not. */
type Frame = { readonly start: number } & (
  | ({ readonly kind: "application"; readonly base: number } & Callee)
  /** A `let` that is reading the term for `name`. */
  | { readonly kind: "binding"; readonly bindings: Bindings; name: string }
  | { readonly kind: "let"; readonly shadowed: Shadowed }
  | { readonly kind: "forall" | "exists"; readonly shadowed: Shadowed; readonly variables: Bindings }
  /** A `match` that is reading its subject, and one that is reading the result of a case. */
  | { readonly kind: "subject" }
  | { readonly kind: "case"; readonly shadowed: Shadowed; readonly cases: MatchCases }
  | { readonly kind: "annotation" }
);

const FOREIGN_INDEXED = /^(bv\d+|int2bv|int_to_bv|nat2bv|to_fp|[+-](oo|zero)|NaN|at-most|at-least|pb(le|ge|eq))$/;

/** Reads terms from a scanner, without recursion. */
export class TermReader {
  /** The `:named` label of the whole term that was last read, if it has one. */
  label: string | undefined;
  readonly #scanner: Scanner;
  readonly #scope: Scope;
  readonly #builder: TermBuilder;
  #locals: Bindings = new Map();
  readonly #frames: Frame[] = [];
  #openQuantifiers = 0;
  /** The operands of the open applications, and the start and end of each as written. */
  readonly #operands: ScriptTerm[] = [];
  readonly #places: number[] = [];

  constructor(scanner: Scanner, scope: Scope) {
    this.#scanner = scanner;
    this.#scope = scope;
    this.#builder = new TermBuilder(scanner, scope);
  }

  /** The `re.from_ecma2020` terms that replacements have been given since the last call. */
  takeReplacedPatterns(): readonly ScriptTerm[] {
    const patterns = this.#builder.replacedPatterns;
    if (patterns.size === 0) return NO_OPERANDS;
    const taken = [...patterns];
    patterns.clear();
    return taken;
  }

  /** Reads a term of the given sort, in which `parameters` are bound. */
  read(sort: Sort = UNCHECKED_SORT, parameters?: Bindings): ScriptTerm {
    const scanner = this.#scanner;
    this.label = undefined;
    // A read that failed leaves its state behind.
    if (this.#frames.length > 0) this.#frames.length = this.#operands.length = this.#openQuantifiers = 0;
    if (parameters !== undefined || this.#locals.size > 0) this.#locals = new Map(parameters);
    const frames = this.#frames;
    for (;;) {
      const token = scanner.next();
      let start = scanner.start;
      let term: ScriptTerm | undefined;
      if (token === "(") {
        term = this.#open(start);
      } else if (token === ")") {
        start = frames.at(-1)?.start ?? start;
        term = this.#closeApplication();
      } else {
        term = this.#atom();
      }
      while (term !== undefined) {
        if (frames.length === 0) return this.#builder.coerce(term, sort, start, scanner.end);
        const frame = frames[frames.length - 1];
        term = this.#deliver(term, start, frame);
        start = frame.start;
      }
    }
  }

  /** Reads the name of a new constant or function. */
  readNewName(): string {
    const name = this.#scanner.expectSymbol();
    if (this.#scope.symbols.has(name) || name === "true" || name === "false" || signatureOf(name)?.isStandard) {
      throw this.#scanner.error("SymbolDuplicate", `the symbol '${name}' is already in use`);
    }
    return name;
  }

  /** `(` ( `(` symbol sort `)` )* `)`, as parameters of a function or as quantified variables. */
  readSortedVariables(operator: "parameter" | "bound"): Bindings {
    const scanner = this.#scanner;
    const variables: Bindings = new Map();
    scanner.expect("(");
    while (scanner.nextItem()) {
      const start = scanner.start;
      const name = this.#readLocalName(variables);
      const sort = readSort(scanner, this.#scope);
      scanner.expect(")");
      const term = this.#builder.node(operator, sort, NO_OPERANDS, name, start);
      variables.set(name, operator === "parameter" ? this.#scope.shareParameter(term, variables.size) : term);
    }
    return variables;
  }

  #readLocalName(siblings: Bindings): string {
    const name = this.#scanner.expectSymbol();
    if (siblings.has(name)) throw this.#scanner.error("SymbolDuplicate", `the symbol '${name}' is bound twice`);
    return name;
  }

  #atom(): ScriptTerm {
    const { token, start } = this.#scanner;
    if (token === "string" || token === "raw" || token === "numeral") return this.#builder.literal();
    if (token === "decimal") return this.#builder.foreign(theoryOf([], "Real"), "Real", NO_OPERANDS, start);
    if (token === "bits") return this.#builder.foreign(theoryOf([], "#b"), UNCHECKED_SORT, NO_OPERANDS, start);
    if (!this.#scanner.atSymbol) throw this.#scanner.unexpected("a term");
    const name = this.#scanner.name;
    const known = this.#locals.get(name) ?? this.#scope.symbols.get(name);
    if (known instanceof ScriptTerm) return known;
    if (name === "true" || name === "false") {
      return this.#builder.node("literal", "Bool", NO_OPERANDS, name === "true", start);
    }
    return this.#builder.apply(this.#application(name, start), [], this.#places, 0, start);
  }

  /** Reads what follows a `(`. Returns the term if that completes it, and opens a frame if not. */
  #open(start: number): ScriptTerm | undefined {
    const scanner = this.#scanner;
    const token = scanner.next();
    if (token === "(") return this.#push(this.#indexedApplication(start));
    if (!scanner.atSymbol) throw scanner.unexpected("a function");
    const name = scanner.name;
    switch (token === "word" ? name : undefined) {
      case "let": {
        scanner.expect("(");
        scanner.expect("(");
        return this.#push({ kind: "binding", start, bindings: new Map(), name: scanner.expectSymbol() });
      }
      case "forall":
      case "exists": {
        const variables = this.readSortedVariables("bound");
        if (variables.size === 0) throw scanner.unexpected("a variable with its sort");
        this.#openQuantifiers++;
        return this.#push({ kind: name as "forall" | "exists", start, variables, shadowed: this.#bind(variables) });
      }
      case "match":
        if (this.#scope.symbols.has(name)) return this.#push(this.#application(name, start));
        return this.#push({ kind: "subject", start });
      case "!":
        return this.#push({ kind: "annotation", start });
      case "_":
        return this.#indexedConstant(start);
      case "as":
        return this.#qualifiedConstant(start);
      default:
        return this.#push(this.#application(name, start));
    }
  }

  #push(frame: Frame): undefined {
    this.#scope.charge(1);
    this.#frames.push(frame);
  }

  #pop(): void {
    this.#scope.charge(-1);
    this.#frames.pop();
  }

  #application(name: string, start: number): Frame & Callee {
    const known = this.#locals.get(name) ?? this.#scope.symbols.get(name);
    if (known instanceof ScriptTerm) {
      throw this.#scanner.error("ArgumentCountInvalid", `'${name}' is a constant, and takes no arguments`);
    }
    const tested =
      known === undefined && name.startsWith("is-") ? constructorNamed(this.#scope, name.slice(3)) : undefined;
    if (tested !== undefined) return this.#tester(tested, start);
    const signature = known === undefined ? signatureOf(name) : known.signature;
    const base = this.#operands.length;
    return { kind: "application", start, base, name, signature, definition: known, indices: NO_OPERANDS };
  }

  /** `(_ is C)`, or Z3's `is-C`. On an enumeration it is an equality. */
  #tester(tested: ScriptTerm, start: number): Frame & Callee {
    const signature = fixedSignature("=", [tested.writtenSort], "Bool");
    const base = this.#operands.length;
    return { kind: "application", start, base, name: "is", signature, definition: undefined, indices: [tested] };
  }

  /** `(_` symbol index+ `)` or `(as` symbol sort `)` as a function, after the `(`. */
  #indexedApplication(start: number): Frame {
    const scanner = this.#scanner;
    const marker = scanner.next() === "word" ? scanner.lexeme : undefined;
    if (marker !== "_" && marker !== "as") throw scanner.unexpected("'_' or 'as'");
    const name = scanner.expectSymbol();
    if (marker === "_" && name === "is") {
      const tested = constructorNamed(this.#scope, scanner.expectSymbol());
      if (tested === undefined) throw scanner.unexpected("a constructor of an enumeration");
      scanner.expect(")");
      return this.#tester(tested, start);
    }
    const indexed = marker === "_" ? indexedSignatureOf(name) : undefined;
    const indices: ScriptTerm[] = [];
    let signature = indexed?.[1];
    if (indexed === undefined) {
      scanner.skipRestOfList();
      if (marker === "as" || FOREIGN_INDEXED.test(name)) signature = FOREIGN_SIGNATURE;
    } else {
      while (indices.length < indexed[0] && scanner.next() === "numeral") indices.push(this.#builder.literal());
      if (indices.length === indexed[0]) scanner.next();
      if (indices.length === 0) throw scanner.unexpected("a numeral");
      if (scanner.token !== ")") throw scanner.unexpected("')'");
    }
    const base = this.#operands.length;
    return { kind: "application", start, base, name, signature, definition: undefined, indices };
  }

  #indexedConstant(start: number): ScriptTerm {
    const name = this.#scanner.expectSymbol();
    if (name === "char") return this.#builder.character(start);
    if (!FOREIGN_INDEXED.test(name)) throw this.#scanner.error("SymbolUnknown", `unknown indexed constant '${name}'`);
    this.#scanner.skipRestOfList();
    return this.#builder.foreign(theoryOf([], name), UNCHECKED_SORT, NO_OPERANDS, start);
  }

  /** `(as` symbol sort `)`, after the `as`. */
  #qualifiedConstant(start: number): ScriptTerm {
    const name = this.#scanner.expectSymbol();
    const isAbstract = name.startsWith("@") && !this.#locals.has(name) && !this.#scope.symbols.has(name);
    const term = isAbstract ? undefined : this.#atom();
    const sort = readSort(this.#scanner, this.#scope);
    this.#scanner.expect(")");
    if (term === undefined) return this.#builder.abstractValue(name, sort, start);
    return this.#builder.coerce(term, sort, start, this.#scanner.end);
  }

  #closeApplication(): ScriptTerm {
    const frame = this.#frames.at(-1);
    if (frame?.kind !== "application" || frame.base === this.#operands.length) throw this.#scanner.unexpected("a term");
    this.#pop();
    const operands = this.#operands.slice(frame.base);
    while (this.#operands.length > frame.base) this.#operands.pop();
    return this.#builder.apply(frame, operands, this.#places, 2 * frame.base, frame.start);
  }

  /** Hands a finished term to the innermost frame. Returns that frame's own term if this completes it. */
  #deliver(term: ScriptTerm, start: number, frame: Frame): ScriptTerm | undefined {
    const scanner = this.#scanner;
    const end = scanner.end;
    if (frame.kind === "application") {
      this.#scope.charge(REFERENCE_COST);
      const place = 2 * (this.#operands.push(term) - 1);
      this.#places[place] = start;
      this.#places[place + 1] = end;
      return undefined;
    }
    if (frame.kind === "annotation") {
      this.#readAttributes(term);
      this.#pop();
      return term;
    }
    if (frame.kind === "subject") {
      const cases = new MatchCases(term, start, scanner, this.#scope);
      scanner.expect("(");
      scanner.expect("(");
      return this.#openCase(cases, frame.start);
    }
    scanner.expect(")");
    if (frame.kind === "binding") {
      this.#scope.charge(1);
      frame.bindings.set(frame.name, term);
      if (scanner.nextItem()) frame.name = this.#readLocalName(frame.bindings);
      else this.#frames.splice(-1, 1, { kind: "let", start: frame.start, shadowed: this.#bind(frame.bindings) });
      return undefined;
    }
    for (const [name, outer] of frame.shadowed) {
      if (outer === undefined) this.#locals.delete(name);
      else this.#locals.set(name, outer);
    }
    if (frame.kind === "case") {
      frame.cases.addResult(this.#builder, term, start, end);
      if (scanner.nextItem()) return this.#openCase(frame.cases, frame.start);
      scanner.expect(")");
    }
    this.#pop();
    if (frame.kind === "let") return term;
    if (frame.kind === "case") return frame.cases.toTerm(this.#builder, frame.start);
    this.#openQuantifiers--;
    const operands = [this.#builder.coerce(term, "Bool", start, end), ...frame.variables.values()];
    return this.#builder.node(frame.kind, "Bool", operands, undefined, frame.start);
  }

  /** Reads the pattern of a case, whose frame takes the place of the last one. */
  #openCase(cases: MatchCases, start: number): undefined {
    this.#scope.charge(1);
    const name = cases.readPattern();
    const shadowed = this.#bind(new Map(name === undefined ? [] : [[name, cases.subject]]));
    this.#frames.splice(-1, 1, { kind: "case", start, cases, shadowed });
  }

  /** Brings names into scope, and returns what they hide. */
  #bind(bindings: Bindings): Shadowed {
    const shadowed: Shadowed = new Map();
    for (const [name, term] of bindings) {
      shadowed.set(name, this.#locals.get(name));
      this.#locals.set(name, term);
    }
    return shadowed;
  }

  /** attribute+ `)`. Only `:named` has an effect. */
  #readAttributes(term: ScriptTerm): void {
    const scanner = this.#scanner;
    scanner.expect("keyword", "an attribute");
    do {
      if (scanner.lexeme !== ":named") {
        scanner.skipAttributeValue();
        continue;
      }
      const name = this.readNewName();
      if (term.hasParameter) throw scanner.error("CommandInvalid", "a named term cannot depend on a parameter");
      if (term.hasBound && this.#openQuantifiers > 0) {
        throw scanner.error("CommandInvalid", "a named term cannot depend on a quantified variable");
      }
      this.#scope.charge(1);
      this.#scope.symbols.add(name, term);
      if (this.#frames.length === 1) this.label ??= name;
    } while (scanner.next() === "keyword");
    if (scanner.token !== ")") throw scanner.unexpected("an attribute or ')'");
  }
}
