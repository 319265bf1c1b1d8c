import type { Unspecified, Value } from "../../smt/script/operations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { SmtString } from "../../smt/values/smt-string.js";
import type { LengthExpression } from "../lengths/length-expression.js";
import type { Formula, Proposition } from "./formula.js";

/** The operands of a `str.substr`: a start from 0 up, and a count above 0. */
export interface Window {
  readonly text: Framed;
  readonly start: number;
  readonly count: number;
}

/** A string: a variable, or a window on such a string, between two constants. */
export class Framed {
  readonly prefix: SmtString;
  readonly variable: ScriptTerm;
  readonly suffix: SmtString;
  readonly window: Window | undefined;

  constructor(prefix: SmtString, variable: ScriptTerm, suffix: SmtString, window?: Window) {
    this.prefix = prefix;
    this.variable = variable;
    this.suffix = suffix;
    this.window = window;
  }
}

/** An integer that depends on the length of one variable. */
export class Measure {
  readonly variable: ScriptTerm;
  readonly expression: LengthExpression;

  constructor(variable: ScriptTerm, expression: LengthExpression) {
    this.variable = variable;
    this.expression = expression;
  }
}

/** An `ite` over strings, integers or regexes. No part of it is outside the fragment. */
export class Choice {
  readonly condition: Proposition;
  readonly ifTrue: Meaning;
  readonly ifFalse: Meaning;

  constructor(condition: Proposition, ifTrue: Meaning, ifFalse: Meaning) {
    this.condition = condition;
    this.ifTrue = ifTrue;
    this.ifFalse = ifFalse;
  }
}

/** What a term stands for. A Boolean term is always a `Formula`. Any other outside the fragment is `Unspecified`. */
export type Meaning = Value | Formula | Framed | Measure | Choice | Unspecified;
