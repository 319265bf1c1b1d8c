import { LimitError } from "../../core/errors.js";
import type { Scanner } from "./scanner.js";
import type { Scope, UserSort } from "./scope.js";
import { isNativeSort, type Sort, UNCHECKED_SORT } from "./script-term.js";

/** The longest that a sort may be when written out, and the deepest that it may nest. */
const MAX_SORT_LENGTH = 1000;
const FOREIGN_SORT = /^(Real|RoundingMode|Float(16|32|64|128))$/;
const FOREIGN_SORT_CONSTRUCTOR = /^(Array|Seq|Set|Bag|Tuple|RegEx)$/;

/** The placeholder for a parameter of a sort. No name holds a NUL, so none is mistaken for one. */
export function sortParameter(index: number): Sort {
  return `\0${index}\0`;
}

/** Whether a script may not give this name to a sort of its own. */
export function isSortTaken(scope: Scope, name: string): boolean {
  return isNativeSort(name) || name === UNCHECKED_SORT || scope.sorts.has(name);
}

/** sort ::= symbol | `(_` symbol index+ `)` | `(` symbol sort+ `)` */
export function readSort(scanner: Scanner, scope: Scope, parameters?: ReadonlyMap<string, Sort>, depth = 0): Sort {
  const isApplied = scanner.next() === "(";
  const start = scanner.start;
  if (isApplied) scanner.next();
  if (!scanner.atSymbol) throw scanner.unexpected("a sort");
  const name = scanner.name;
  if (isApplied && name === "_") return readIndexedSort(scanner);

  const operands: Sort[] = [];
  while (isApplied && (scanner.next() !== ")" || operands.length === 0)) {
    checkSortLength(depth + operands.length);
    scanner.back();
    operands.push(readSort(scanner, scope, parameters, depth + 1));
  }
  const parameter = isApplied ? undefined : parameters?.get(name);
  if (parameter !== undefined) return parameter;
  const user = scope.sorts.get(name);
  if (user?.arity === operands.length) return instantiate(user, operands);
  if (user !== undefined) {
    throw scanner.error("ArgumentCountInvalid", `the sort '${name}' takes ${user.arity} arguments`, start);
  }
  if (!isApplied && (isNativeSort(name) || FOREIGN_SORT.test(name))) return name;
  if (!isApplied || !FOREIGN_SORT_CONSTRUCTOR.test(name)) {
    throw scanner.error("SortUnknown", `unknown sort '${scanner.source.excerpt(start, scanner.end)}'`, start);
  }
  return canonical(`(${name} ${operands.join(" ")})`);
}

function readIndexedSort(scanner: Scanner): Sort {
  let sort = `(_ ${scanner.expectSymbol()}`;
  while (scanner.next() === "numeral") {
    sort += ` ${scanner.lexeme}`;
    checkSortLength(sort.length);
  }
  if (scanner.token !== ")") throw scanner.unexpected("a numeral or ')'");
  return `${sort})`;
}

function instantiate({ template }: UserSort, operands: readonly Sort[]): Sort {
  return canonical(template.replace(/\0(\d+)\0/g, (_, index) => operands[index]));
}

/** Sorts are compared as texts, so the older name of `RegLan` must not stay in one. */
function canonical(sort: Sort): Sort {
  checkSortLength(sort.length);
  return sort.replaceAll("(RegEx String)", "RegLan");
}

/** Throws a `LimitError` if a sort of this many characters is too long. */
export function checkSortLength(length: number): void {
  if (length <= MAX_SORT_LENGTH) return;
  const reason = `the sort is longer than the limit of ${MAX_SORT_LENGTH} characters`;
  throw new LimitError(reason, "sortLength", MAX_SORT_LENGTH);
}
