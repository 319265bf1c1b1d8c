import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import type { CaseFold, Extent, PatternNode } from "../../pattern/tree.js";
import { Groups } from "../reading/groups.js";
import type { PcreScanner } from "./errors.js";
import type { PcreFlags } from "./flags.js";
import { foldCase } from "./sets.js";
import { token } from "./tokens.js";

const NAME = { bytes: /\w*/y, utf: /[\p{L}\p{Nd}_]*/uy };
const MAX_NAME_BYTES = 32;
const NUMBER = /([+-]?)(\d+)/y;

const sameAsciiLetter: CaseFold = (code) => foldCase(IntervalSet.of(code), { utf: false, ucp: false });
const sameLetter: CaseFold = (code) => foldCase(IntervalSet.of(code), { utf: true, ucp: true });

/** The numbers of the groups of each name, in the order of the pattern. */
export type Names = ReadonlyMap<string, readonly number[]>;

/** PCRE2's rules for numbers and names. Anything may refer to a group that comes later. */
export class PcreGroups extends Groups {
  readonly names = new Map<string, number[]>();
  /** The highest number so far. After a branch of `(?|…)`, `count` goes back below it. */
  highest = 0;
  /** Whether the pattern has `(?|…)`. */
  sharesNumbers = false;
  /** Whether a name was looked up, which takes the names of the whole pattern. */
  readsNames = false;
  readonly #scanner: PcreScanner;
  readonly #flags: () => PcreFlags;
  readonly #allNames: Names | undefined;
  readonly #namesByNumber = new Map<number, Extent & { readonly name: string }>();
  readonly #references: (Extent & { readonly group: number })[] = [];

  /** `allNames` are those that an earlier reading of the pattern found. */
  constructor(scanner: PcreScanner, flags: () => PcreFlags, allNames: Names | undefined) {
    super(scanner);
    this.#scanner = scanner;
    this.#flags = flags;
    this.#allNames = allNames;
  }

  override open(name: string | undefined, start: number): number {
    const scanner = this.#scanner;
    const index = super.open(undefined, start);
    this.highest = Math.max(this.highest, index);
    if (name === undefined) return index;
    const first = remember(this.#namesByNumber, index, () => ({ ...scanner.since(start), name }));
    if (first.name !== name) throw scanner.error("GroupNamesDiffer", start, scanner.at, first);
    const numbers = remember(this.names, name, () => []);
    if (numbers.includes(index)) return index;
    if (numbers.length > 0 && !this.#flags().sharesNames) {
      throw scanner.error("GroupNameDuplicate", start, scanner.at, this.#namesByNumber.get(numbers[0]));
    }
    numbers.push(index);
    return index;
  }

  /** Reads a name and the `closer` after it, in the construct that opens at `start`. */
  readName(start: number, closer: string): string {
    const scanner = this.#scanner;
    const [name] = scanner.match(NAME[this.#flags().utf ? "utf" : "bytes"]) as RegExpExecArray;
    const bytes = encodeURIComponent(name).replace(/%../g, "%").length;
    if (scanner.eat(closer) && /^\P{Nd}/u.test(name) && bytes <= MAX_NAME_BYTES) return name;
    throw scanner.error("GroupNameInvalid", start);
  }

  /** Reads a group's number if one comes next. With a sign, it counts from this place. */
  readNumber(start: number): number | undefined {
    const [, sign, digits] = this.#scanner.match(NUMBER) ?? [];
    if (digits === undefined) return undefined;
    const size = Number(digits);
    if (sign && (size === 0 || (sign === "-" && size > this.count))) {
      throw this.#scanner.error("BackreferenceInvalid", start);
    }
    return sign === "+" ? this.count + size : sign === "-" ? this.count + 1 - size : size;
  }

  /** Whether any group of the pattern has this name. */
  has(name: string): boolean {
    this.readsNames = true;
    return this.#allNames?.has(name) ?? false;
  }

  /** The groups of a name or a number in the construct that was read from `start` on. */
  resolve(key: string | number, start: number): readonly number[] {
    this.countReference();
    if (typeof key === "number") {
      this.#references.push({ ...this.#scanner.since(start), group: key });
      return [key];
    }
    if (!this.has(key) && this.#allNames) throw this.#scanner.error("BackreferenceInvalid", start);
    return this.#allNames?.get(key) ?? [1];
  }

  /** A backreference. Where groups share its name, it reads the first that is set. */
  reference(key: string | number, start: number): PatternNode {
    const extent = this.#scanner.since(start);
    const { ignoreCase, utf, ucp } = this.#flags();
    const fold = ignoreCase ? (utf || ucp ? sameLetter : sameAsciiLetter) : undefined;
    const name = typeof key === "string" ? key : undefined;
    const groups = this.resolve(key, start);
    const to = (group: number): PatternNode => ({ kind: "backreference", ...extent, groups: [group], fold });
    if (groups.length === 1) return { kind: "backreference", ...extent, groups, name, fold };
    const body = groups
      .slice(0, -1)
      .reduceRight<PatternNode>(
        (later, group) => ({ kind: "conditional", ...extent, group, items: [to(group), later] }),
        to(groups[groups.length - 1]),
      );
    return token(extent, `the text of the first of groups ${groups.join(", ")} that is set`, body);
  }

  /** A call of a group, or of the pattern for 0. */
  call(key: string | number, start: number): PatternNode {
    const [group] = key === 0 ? [0] : this.resolve(key, start);
    return { kind: "call", ...this.#scanner.since(start), group, name: typeof key === "string" ? key : undefined };
  }

  /** Checks, once all is read, that each number is that of a group. */
  checkNumbers(): void {
    const missing = this.#references.find(({ group }) => group === 0 || group > this.highest);
    if (missing) throw this.#scanner.error("BackreferenceInvalid", missing.start, missing.end);
  }
}
