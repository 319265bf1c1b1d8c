import { IntervalSet } from "../../../core/interval-set.js";
import type { Budget } from "../../../core/limits.js";
import { remember } from "../../../core/remember.js";
import type { Anchor, Expression } from "../../../engine/expression.js";
import { foldExpression } from "../../../engine/fold.js";
import { branchesOf, factorsOf, foldParts, type Part } from "../../../engine/parts/part.js";
import { PartTable } from "../../../engine/parts/table.js";

/** Makes the parts of one conversion. It tidies, but keeps the order and grouping that an author chose. */
export class PartBuilder extends PartTable {
  /** The characters that a text can have. Every set is cut down to them. */
  readonly alphabet: IntervalSet;
  readonly nothing: Part;
  /** Any one character. */
  readonly any: Part;
  /** Any text. */
  readonly all: Part;
  readonly textStart: Part;
  readonly textEnd: Part;
  readonly #bySet = new Map<IntervalSet, Part>();

  constructor(budget: Budget, alphabet: IntervalSet) {
    super(budget);
    this.alphabet = alphabet;
    this.nothing = this.intern({ kind: "union", items: [] });
    this.any = this.chars(alphabet);
    this.all = this.repeat(this.any, 0, Infinity);
    this.textStart = this.anchor({ type: "textStart" });
    this.textEnd = this.anchor({ type: "textEnd" });
  }

  override chars(set: IntervalSet): Part {
    return remember(this.#bySet, set, () => {
      const own = set.intersect(this.alphabet);
      this.budget.tick(set.bounds.length);
      return own.isEmpty ? this.nothing : super.chars(own);
    });
  }

  override concat(parts: readonly Part[]): Part {
    if (parts.includes(this.nothing)) return this.nothing;
    const items: Part[] = [];
    for (const part of parts) {
      this.budget.tick(factorsOf(part).length);
      for (const item of factorsOf(part)) {
        const joined = items.length > 0 && this.#join(items[items.length - 1], item);
        if (joined) items[items.length - 1] = joined;
        else items.push(item);
      }
    }
    return super.concat(items);
  }

  /** Any one of the parts. Single characters become one class, and an empty branch makes the rest optional. */
  override union(parts: readonly Part[]): Part {
    const branches = parts.flatMap(branchesOf);
    this.budget.tick(branches.length);
    const sets = branches.flatMap((branch) => (branch.kind === "chars" ? [branch.set] : []));
    const oneClass = sets.length > 1 ? this.chars(IntervalSet.unionAll(sets)) : undefined;
    // `(?:^|x)` and `(?:x|$)` are the usual orders.
    const distinct = new Set(branches.includes(this.textStart) ? [this.textStart] : []);
    for (const branch of branches) distinct.add((branch.kind === "chars" && oneClass) || branch);
    if (distinct.delete(this.textEnd)) distinct.add(this.textEnd);
    const isOptional = distinct.delete(this.empty);
    const items = [...distinct];
    const choice = items.length === 1 ? items[0] : this.intern({ kind: "union", items });
    return isOptional ? this.repeat(choice, 0, 1) : choice;
  }

  override repeat(body: Part, min: number, max: number): Part {
    if (min > max) return this.nothing;
    if (max === 0) return this.empty;
    // An assertion holds as often as it holds once, and the same goes for nothing and the empty string.
    if (body.maxLength === 0) return min === 0 ? this.empty : body;
    if (max === 1 && (min === 1 || body.emptyAnywhere)) return body;
    if (body.kind === "repeat") {
      // (x*){m,n} = x*, (x+){m,n} = x{m,} and (x?){m,n} = x{0,n}
      if (body.min <= 1 && body.max === Infinity) return this.repeat(body.body, body.min * min, Infinity);
      if (body.max === 1) return this.repeat(body.body, 0, max);
    }
    return super.repeat(body, min, max);
  }

  /** A lookahead or lookbehind. */
  look(direction: "ahead" | "behind", negated: boolean, body: Part): Part {
    if (body.emptyAnywhere || body === this.nothing) return body.emptyAnywhere === negated ? this.nothing : this.empty;
    if (body.maxLength === 0 && !negated) return body;
    return this.intern({ kind: "look", direction, negated, body }, `${direction},${negated}`);
  }

  /** An anchor or boundary. */
  anchor(anchor: Anchor): Part {
    const set = setOfAnchor(anchor);
    return this.intern({ kind: "anchor", anchor }, `${anchor.type},${set && this.chars(set).id}`);
  }

  /** The strings in all of the parts, which hold no assertions. */
  intersection(parts: readonly Part[]): Part {
    const distinct = new Set(parts.flatMap((part) => (part.kind === "intersection" ? part.items : [part])));
    distinct.delete(this.all);
    if (distinct.has(this.nothing)) return this.nothing;
    const items = [...distinct];
    if (items.length <= 1) return items[0] ?? this.all;
    return this.#intersectClasses(items) ?? this.intern({ kind: "intersection", items });
  }

  /** The strings that `body`, which holds no assertions, lacks. */
  complement(body: Part): Part {
    if (body === this.all || body === this.nothing) return body === this.all ? this.nothing : this.all;
    if (body === this.repeat(this.any, 1, Infinity)) return this.empty;
    return body.kind === "complement" ? body.body : this.intern({ kind: "complement", body });
  }

  override like(model: Expression, children: readonly Part[]): Part {
    switch (model.kind) {
      case "intersection":
        return this.intersection(children);
      case "look":
        return this.look(model.direction, model.negated, children[0]);
      case "anchor":
        return this.anchor(model.anchor);
      case "complement":
        return this.complement(children[0]);
      default:
        return super.like(model, children);
    }
  }

  /** The part for an expression that holds no `pattern`, `reverse` or `fuse`. */
  from(expression: Expression): Part {
    return foldExpression<Part>(expression, (node, children) => this.like(node, children));
  }

  /** Rebuilds `root` from the leaves up. `change` gets each part with its children already changed. */
  rewrite(root: Part, change: (part: Part) => Part): Part {
    return foldParts<Part>(root, (part, children) => change(this.like(part, children)));
  }

  /** `x x*` and `x* x` are `x+`, `x* x*` is `x*`, and an assertion need not be made twice. */
  #join(left: Part, right: Part): Part | undefined {
    if (left === right && (left.maxLength === 0 || isStar(left))) return left;
    const [star, other] = isStar(left) ? [left, right] : [right, left];
    const isLetter = other.kind === "chars" && other.set.size <= 2;
    return isStar(star) && star.body === other && !isLetter ? this.repeat(other, 1, Infinity) : undefined;
  }

  /** SMT-LIB has no other way to negate a class than an intersection. */
  #intersectClasses(items: readonly Part[]): Part | undefined {
    if (!items.some((item) => item.kind === "chars")) return undefined;
    let set = this.alphabet;
    for (const item of items) {
      if (item.kind === "chars") set = set.intersect(item.set);
      else if (item.kind === "complement" && item.body.kind === "chars") set = set.subtract(item.body.set);
      else return undefined;
    }
    return this.chars(set);
  }
}

/** The word characters or line terminators that an anchor depends on. */
function setOfAnchor(anchor: Anchor): IntervalSet | undefined {
  if ("word" in anchor) return anchor.word;
  return "terminators" in anchor ? anchor.terminators : undefined;
}

function isStar(part: Part): part is Part & { readonly kind: "repeat" } {
  return part.kind === "repeat" && part.min === 0 && part.max === Infinity;
}
