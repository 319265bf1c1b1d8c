import { IntervalSet } from "../../core/interval-set.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Term } from "../../engine/terms/term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import type { Expr } from "../rewriting/expr.js";
import { type CaseMap, caseMapOf, mapCode, preimageOfSet } from "../rewriting/letter-case.js";
import { alphabetOf } from "../rewriting/membership-rules.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import type { Alignment, Source } from "./alignment.js";
import { codeIn, within } from "./characters.js";
import type { Layout, Spot } from "./layout.js";
import type { LemmaSink } from "./lemma.js";
import { caseLemma } from "./letter-case.js";
import { narrowToLanguage } from "./memberships.js";

/** The most lemmas that one kind of fault gives in one round. More are mostly about the same wrong length. */
const MAX_LEMMAS = 12;

/** Gives each class of places a character. Where the constraints leave none, it gives a lemma that says why. */
export class Filling {
  readonly #make: Rewriter;
  readonly #layout: Layout;
  readonly #alignment: Alignment;
  readonly #learn: LemmaSink;
  /** By class: its character or -1, and until it has one, the characters that it may still have. */
  readonly #codes: Int32Array;
  readonly #domains: CharSet[];

  constructor(make: Rewriter, layout: Layout, alignment: Alignment, learn: LemmaSink) {
    this.#make = make;
    this.#layout = layout;
    this.#alignment = alignment;
    this.#learn = learn;
    this.#codes = new Int32Array(layout.fixed.length).fill(-1);
    this.#domains = new Array(layout.fixed.length).fill(make.store.sets.full);
  }

  /** Gives each class the character of its sources. */
  placeSources(reads: readonly Source[]): void {
    const { fixed } = this.#layout;
    const clashing = new Set<number>();
    const isNewClash = (place: number, code: number): boolean => {
      const leader = this.#alignment.classOf(place);
      if (this.#codes[leader] < 0) this.#codes[leader] = code;
      if (this.#codes[leader] === code || clashing.size >= MAX_LEMMAS || clashing.has(leader)) return false;
      clashing.add(leader);
      return true;
    };
    for (let place = 0; place < fixed.length; place++) {
      if (fixed[place] >= 0 && isNewClash(place, fixed[place])) this.#explainClash(this.#alignment.literalAt(place));
    }
    for (const read of reads) if (isNewClash(this.#layout.placeAt(read), read.code)) this.#explainClash(read);
  }

  /** Keeps each character of some strings within a set. The constraints are formulas that `writtenIn` made. */
  restrict(constraints: readonly Expr[]): void {
    const { sets, budget } = this.#make.store;
    for (const constraint of constraints) {
      const [set, text] = [alphabetOf(constraint) as CharSet, constraint.operands[0]];
      const places = this.#layout.placesOf(text);
      budget.tick(2 * places.length);
      for (let position = 0, lemmas = 0; position < places.length && lemmas < MAX_LEMMAS; position++) {
        const leader = this.#alignment.classOf(places[position]);
        if (this.#codes[leader] >= 0) {
          if (set.has(this.#codes[leader])) continue;
          this.#explainOutsider(constraint, { text, position });
          lemmas++;
        } else if (sets.overlap(set, this.#domains[leader])) {
          this.#domains[leader] = sets.intersect(set, this.#domains[leader]);
        } else {
          this.#readClass(constraints, leader);
          return;
        }
      }
    }
  }

  /** Narrows the characters of a string so that it is in a language. False if this finds no way to. */
  fitLanguage(text: Expr, language: Term): boolean {
    const { store } = this.#make;
    const leaders = Array.from(this.#layout.placesOf(text), (place) => this.#alignment.classOf(place));
    const narrowed = narrowToLanguage(
      store,
      language,
      leaders.map((leader) => this.#domainOf(leader)),
    );
    return (
      narrowed?.every((set, position) => {
        // A class may stand at several positions.
        if (!store.sets.overlap(set, this.#domainOf(leaders[position]))) return false;
        this.#domains[leaders[position]] = store.sets.intersect(set, this.#domains[leaders[position]]);
        return true;
      }) ?? false
    );
  }

  /** Gives the operand and the result of a `str.to_lower` or `str.to_upper` characters that fit, where it can. */
  fitCase(result: Expr): void {
    const [{ store }, map] = [this.#make, caseMapOf(result.operator) as CaseMap];
    const [texts, results] = [result.operands[0], result].map((each) => this.#layout.placesOf(each));
    for (let position = 0; position < texts.length; position++) {
      store.budget.tick(16);
      const [before, after] = [texts, results].map((places) => this.#alignment.classOf(places[position]));
      let fitting = store.sets.intersect(this.#domainOf(before), preimageOfSet(store, map, this.#domainOf(after)));
      if (before === after)
        fitting = store.sets.subtract(fitting, store.sets.from(IntervalSet.range(map.first, map.last)));
      if (fitting === store.sets.empty) continue;
      this.#codes[before] = fitting.representative;
      this.#codes[after] = mapCode(map, fitting.representative);
    }
  }

  /** Gives the lemmas for the positions at which such a result is wrong, once `complete` has been called. */
  checkCase(result: Expr): void {
    const [[text], map] = [result.operands, caseMapOf(result.operator) as CaseMap];
    const [before, after] = [this.valueOf(text), this.valueOf(result)];
    for (let position = 0, lemmas = 0; position < before.length && lemmas < MAX_LEMMAS; position++) {
      if (mapCode(map, before.codeAt(position)) === after.codeAt(position)) continue;
      const names = [result, text].flatMap((each) => this.#alignment.nameAfterSource({ text: each, position }) ?? []);
      for (const index of new Set(names.length > 0 ? names : [this.#layout.nameOf({ text, position })])) {
        this.#learn("case-instance", [], caseLemma(this.#make, result, index));
        lemmas++;
      }
    }
  }

  /** Gives the other classes characters that, if they can, make no new occurrence of these strings. */
  complete(avoided: readonly Expr[]): void {
    const { sets, budget } = this.#make.store;
    const inAvoided = avoided.flatMap((text) =>
      Array.from(this.#layout.placesOf(text), (place) => this.#alignment.classOf(place)),
    );
    const taken = new Set(inAvoided.map((leader) => this.#codes[leader]).filter((code) => code >= 0));
    const isNeeded = inAvoided.some((leader) => this.#codes[leader] < 0);
    if (isNeeded) for (const code of this.#codes) if (code >= 0) taken.add(code);
    let spare = sets.subtract(
      sets.full,
      sets.from(IntervalSet.fromRanges([...taken].map((code) => ({ start: code, end: code })))),
    );
    const settle = (leader: number): void => {
      const domain = this.#domains[leader];
      this.#codes[leader] = (sets.overlap(domain, spare) ? sets.intersect(domain, spare) : domain).representative;
    };
    for (const text of avoided) {
      // One character that nothing else has keeps the whole string from standing anywhere else.
      const leader = this.#layout
        .placesOf(text)
        .map((place) => this.#alignment.classOf(place))
        .find((each) => this.#codes[each] < 0);
      if (leader === undefined) continue;
      settle(leader);
      spare = sets.subtract(spare, sets.single(this.#codes[leader]));
    }
    budget.tick(2 * this.#codes.length);
    for (let place = 0; place < this.#codes.length; place++) {
      if (this.#codes[place] < 0 && this.#alignment.classOf(place) === place) settle(place);
    }
  }

  /** The characters of a string, once `complete` has been called. */
  valueOf(text: Expr): SmtString {
    return (
      text.text ??
      SmtString.ofCodes(this.#layout.placesOf(text).map((place) => this.#codes[this.#alignment.classOf(place)]))
    );
  }

  #domainOf(leader: number): CharSet {
    return this.#codes[leader] < 0 ? this.#domains[leader] : this.#make.store.sets.single(this.#codes[leader]);
  }

  /** Two sources of a class have the same character, wherever the path between them stands. */
  #explainClash(found: Source): void {
    const [alignment, premises] = [this.#alignment, [] as Expr[]];
    const other = alignment.nearestSource(this.#layout.placeAt(found), (code) => code !== found.code) as Source;
    // The lemma is about one position at its start, and can take in many at its end if that is a long literal.
    const reach = ({ term, text }: Source): number => (term.isLiteral ? Number(text.max) : 0);
    const [start, end] = reach(found) > reach(other) ? [other, found] : [found, other];
    const index = alignment.carry(start.index, start, end, premises) as Expr;
    premises.push(alignment.isAt(index, end, start.term));
    this.#learn("same-character", premises, this.#make.equal(start.term, end.term), true);
  }

  /** A source's character is in the set, wherever its path leads into the string. */
  #explainOutsider(constraint: Expr, spot: Spot): void {
    const [set, place, premises] = [alphabetOf(constraint) as CharSet, this.#layout.placeAt(spot), [constraint]];
    const source = this.#alignment.nearestSource(place, (code) => !set.has(code)) as Source;
    this.#alignment.carry(source.index, source, spot, premises);
    this.#learn("character-in-set", premises, codeIn(this.#make, source.term, set), true);
  }

  /** The sets leave no character to a class without a source. It is given sources, which later rounds can speak of. */
  #readClass(constraints: readonly Expr[], leader: number): void {
    const make = this.#make;
    for (const constraint of constraints) {
      const [text] = constraint.operands;
      const position = this.#layout.placesOf(text).findIndex((place) => this.#alignment.classOf(place) === leader);
      if (position < 0) continue;
      const index = this.#layout.nameOf({ text, position });
      const conclusion = codeIn(make, make.code(text, index), alphabetOf(constraint) as CharSet);
      this.#learn("set-instance", [constraint, within(make, index, make.length(text))], conclusion);
    }
  }
}
