// Scripts of the shapes that programs generate, by size.

const lines = (count, lineAt) => Array.from({ length: count }, (_, i) => lineAt(i)).join("\n");
const declare = (prefix, count, sort) => lines(count, (i) => `(declare-const ${prefix}${i} ${sort})`);
const glob = (text) =>
  `(re.++ ${text
    .split(/([*?])/)
    .map((part) => ({ "*": "re.all", "?": "re.allchar" })[part] ?? `(str.to_re "${part}")`)
    .join(" ")})`;

/** Each diamond joins its two ends by one of two ways. It is unsat. */
export function diamonds(count, sort) {
  const way = (i, via) => `(and (= x${i} ${via}${i}) (= ${via}${i} x${i + 1}))`;
  return `${[..."xyz"].map((name) => declare(name, count + 1, sort)).join("")}
    ${lines(count, (i) => `(assert (or ${way(i, "y")} ${way(i, "z")}))`)} (assert (distinct x0 x${count}))`;
}

/** Distinct strings, each of which equals a hole. */
export function pigeons(count, holes) {
  return `${declare("p", count, "String")} ${declare("h", holes, "String")} (assert (distinct ${lines(count, (i) => `p${i}`)}))
    ${lines(count, (i) => `(assert (or ${lines(holes, (j) => `(= p${i} h${j})`)}))`)}`;
}

/** Whether one policy allows what another does not. The second lacks the statement `missing`, if there is one. */
export function policies(count, hasActions, missing = -1) {
  const statement = (i, tail) => {
    const action = hasActions ? `(str.in_re action ${glob(["Get*", "*Object", "Put*Acl"][i % 3])})` : "";
    return `(and ${action} (str.in_re resource ${glob(`arn:*:????????:team${i}/${tail}`)}))`;
  };
  return `(declare-const action String) (declare-const resource String)
    (assert (or ${lines(count, (i) => statement(i, "*/logs/*.gz"))}))
    (assert (not (or ${lines(count, (i) => (i === missing ? "false" : statement(i, "*")))})))`;
}

/** A program that branches at each step, and a claim about `x0` and the last value, `end`. */
export function branches(count, sort, stepOf, claim) {
  return `${declare("c", count, "Bool")} ${declare("a", count, sort)} ${declare("x", count + 1, sort)}
    ${lines(count, (i) => `(assert (= x${i + 1} ${stepOf(`x${i}`, `c${i}`, `a${i}`)}))`)}
    (assert (let ((end x${count})) ${claim}))`;
}

/** A declared function that must tell so many operands apart. */
export function injection(count, sort) {
  return `(declare-fun f (${sort}) Int) ${declare("a", count, sort)} ${lines(count, (i) => `(assert (= (f a${i}) ${i}))`)}`;
}

/** `value` is looked up by `key` in a chain of `ite`. */
export function table(count, claim) {
  return `(declare-const key Int) (declare-const s String)
    (assert (let ((value ${lines(count, (i) => `(ite (= key ${i}) "v${i}x"`)} ""${")".repeat(count)})) ${claim}))`;
}

/** The square of a number whose binary digits are free leaves -1 by a modulus. Each number is a case of its own. */
export function squareOfChoices(count, modulus) {
  return `${declare("b", count, "Bool")} (define-fun n () Int (+ ${lines(count, (i) => `(ite b${i} ${2 ** i} 0)`)}))
    (assert (= (mod (* n n) ${modulus}) ${modulus - 1}))`;
}

/** A square of elements of an enumeration, none of which is twice in a row or a column. */
export function latinSquare(size, elements) {
  const distinct = (cellAt) => `(assert (distinct ${lines(size, (j) => `c${cellAt(j)}`)}))`;
  return `(declare-datatypes ((E 0)) ((${lines(elements, (i) => `(e${i})`)}))) ${declare("c", size * size, "E")}
    ${lines(size, (i) => distinct((j) => size * i + j) + distinct((j) => size * j + i))}`;
}
