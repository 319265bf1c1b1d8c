import { type Operator, type Sort, UNCHECKED_SORT } from "./script-term.js";

/** Stands in a signature for any one sort, the same at each place. */
export const ANY_SORT: Sort = "|any|";

/** How a built-in function is applied. */
export interface Signature {
  readonly operator: Operator;
  /** The sorts of the operands. The last one also serves for any further operands. */
  readonly parameters: readonly Sort[];
  readonly minOperands: number;
  readonly maxOperands: number;
  readonly result: Sort;
  /** Whether SMT-LIB 2.6 has this name in our theories. A script may declare any other for itself. */
  readonly isStandard: boolean;
}

type Row = readonly [operators: readonly Operator[], parameters: readonly Sort[], result: Sort, variadicFrom?: number];

const ROWS: readonly Row[] = [
  [["not"], ["Bool"], "Bool"],
  // The standard wants two operands of an associative function. Programs that print lists often give one.
  [["and", "or"], ["Bool"], "Bool", 1],
  [["=>", "xor"], ["Bool"], "Bool", 2],
  [["=", "distinct"], [ANY_SORT], "Bool", 2],
  [["ite"], ["Bool", ANY_SORT, ANY_SORT], ANY_SORT],
  [["+", "-", "*"], ["Int"], "Int", 1],
  [["div"], ["Int"], "Int", 2],
  [["mod"], ["Int", "Int"], "Int"],
  [["abs"], ["Int"], "Int"],
  [["<", "<=", ">", ">="], ["Int"], "Bool", 2],
  [["str.++"], ["String"], "String", 1],
  [["str.len", "str.to_code", "str.to_int"], ["String"], "Int"],
  [["str.<", "str.<="], ["String"], "Bool", 2],
  [["str.at"], ["String", "Int"], "String"],
  [["str.substr"], ["String", "Int", "Int"], "String"],
  [["str.prefixof", "str.suffixof", "str.contains"], ["String", "String"], "Bool"],
  [["str.replace", "str.replace_all"], ["String", "String", "String"], "String"],
  [["str.replace_re", "str.replace_re_all"], ["String", "RegLan", "String"], "String"],
  [["str.to_lower", "str.to_upper", "str.rev"], ["String"], "String"],
  [["str.is_digit"], ["String"], "Bool"],
  [["str.from_code", "str.from_int"], ["Int"], "String"],
  [["str.in_re"], ["String", "RegLan"], "Bool"],
  [["str.to_re"], ["String"], "RegLan"],
  [["re.none", "re.all", "re.allchar"], [], "RegLan"],
  [["re.range"], ["String", "String"], "RegLan"],
  [["re.++", "re.union", "re.inter"], ["RegLan"], "RegLan", 1],
  [["re.diff"], ["RegLan"], "RegLan", 2],
  [["re.*", "re.+", "re.opt", "re.comp"], ["RegLan"], "RegLan"],
];

/** Older spellings, and cvc5's additions. */
const OTHER_NAMES: Readonly<Record<string, Operator>> = {
  "str.to_lower": "str.to_lower",
  "str.to_upper": "str.to_upper",
  "str.rev": "str.rev",
  "str.in.re": "str.in_re",
  "str.to.re": "str.to_re",
  "str.to.int": "str.to_int",
  "str.to-int": "str.to_int",
  "int.to.str": "str.from_int",
  "str.from-int": "str.from_int",
  "str.replaceall": "str.replace_all",
  "re.nostr": "re.none",
  "re.empty": "re.none",
  "re.complement": "re.comp",
  implies: "=>",
};

/** Functions of other theories, and of other solvers, that can be applied to operands of our sorts alone. */
const FOREIGN_NAME = /^(\/|to_real|to_int|is_int|\^|rem|seq\..+|str\.(update|indexof_re))$/;

/** The signature of every function that has no meaning here. */
export const FOREIGN_SIGNATURE: Signature = {
  operator: "foreign",
  parameters: [UNCHECKED_SORT],
  minOperands: 0,
  maxOperands: Infinity,
  result: UNCHECKED_SORT,
  isStandard: false,
};

/** A signature of which operands from `minOperands` on may be left out. */
export function fixedSignature(
  operator: Operator,
  parameters: readonly Sort[],
  result: Sort,
  minOperands: number = parameters.length,
): Signature {
  return { operator, parameters, minOperands, maxOperands: parameters.length, result, isStandard: true };
}

function buildSignatures(): Map<string, Signature> {
  const table = new Map<string, Signature>();
  for (const [operators, parameters, result, variadicFrom] of ROWS) {
    for (const operator of operators) {
      const signature = fixedSignature(operator, parameters, result, variadicFrom);
      table.set(operator, variadicFrom === undefined ? signature : { ...signature, maxOperands: Infinity });
    }
  }
  table.set("str.indexof", fixedSignature("str.indexof", ["String", "String", "Int"], "Int", 2));
  table.set("re.loop", fixedSignature("re.loop", ["RegLan", "Int", "Int"], "RegLan", 2));
  table.set("re.^", fixedSignature("re.^", ["RegLan", "Int"], "RegLan"));
  table.set("re.from_ecma2020", { ...fixedSignature("pattern", ["String"], "RegLan"), isStandard: false });
  table.set("re.from_ecma2020_flags", {
    ...fixedSignature("pattern", ["String", "String"], "RegLan"),
    isStandard: false,
  });
  for (const [name, operator] of Object.entries(OTHER_NAMES)) {
    table.set(name, { ...(table.get(operator) as Signature), isStandard: false });
  }
  return table;
}

const SIGNATURES = /* @__PURE__ */ buildSignatures();

/** The built-in function of this name. */
export function signatureOf(name: string): Signature | undefined {
  return SIGNATURES.get(name) ?? (FOREIGN_NAME.test(name) ? FOREIGN_SIGNATURE : undefined);
}

const INDEXED: ReadonlyMap<string, readonly [maxIndices: number, Signature]> = /* @__PURE__ */ new Map([
  ["re.loop", [2, fixedSignature("re.loop", ["RegLan"], "RegLan")]],
  ["re.^", [1, fixedSignature("re.^", ["RegLan"], "RegLan")]],
  ["divisible", [1, fixedSignature("divisible", ["Int"], "Bool")]],
]);

/** The built-in function `(_ name …)`, and the most numerals that it takes as indices. */
export function indexedSignatureOf(name: string): readonly [maxIndices: number, Signature] | undefined {
  return INDEXED.get(name);
}
