import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import type { Expression } from "../../engine/expression.js";
import { type Captures, keyOf, NO_CAPTURES, overwrite, select } from "../../pattern/backreferences/captures.js";
import { Expander } from "../../pattern/backreferences/expand.js";
import { common } from "../../pattern/backreferences/flow.js";
import { inOrder, oneOf } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { isProcedural, proceduralRefusal } from "../../pattern/procedural.js";
import { type NodeOf, nodesOf, type PatternNode, type Semantics } from "../../pattern/tree.js";
import { type State, StateTable } from "./state.js";
import type { Action, Attempt, Guard, Move, Step } from "./step.js";

/** A list that shares its earlier items with others. */
interface Chain<Item> {
  readonly item: Item;
  readonly earlier: Chain<Item> | undefined;
}

/** A path that has consumed nothing yet. */
interface Path {
  readonly state: State;
  readonly guards: Chain<Guard> | undefined;
  readonly actions: Chain<Action> | undefined;
  readonly captures: Captures;
}

const NONE: readonly never[] = [];

function itemsOf<Item>(chain: Chain<Item> | undefined): readonly Item[] {
  if (chain === undefined) return NONE;
  const items: Item[] = [];
  for (let link: Chain<Item> | undefined = chain; link; link = link.earlier) items.push(link.item);
  return items.reverse();
}

const go = ({ guards, actions, captures }: Path, state: State): Path => ({ state, guards, actions, captures });
const guarded = (path: Path, item: Guard): Path => ({ ...path, guards: { item, earlier: path.guards } });
const acting = (path: Path, item: Action): Path => ({ ...path, actions: { item, earlier: path.actions } });

/**
 * The automaton of a pattern tree whose steps are in order of priority, built as far as it is explored. A match takes, in
 * each state, the first step whose guards hold and after which the rest succeeds. All that dialects do differently
 * between two characters is decided here.
 */
export class OrderedAutomaton {
  /** What all work is charged to. A `LimitError` leaves the automaton usable. */
  budget: Budget;
  readonly states: StateTable;
  readonly expander: Expander;
  readonly #source: string;
  readonly #semantics: Semantics;
  readonly #facts = new PathFacts();
  readonly #tags = new Map<PatternNode, readonly number[]>();
  readonly #spelled = new Map<PatternNode, Map<number, PatternNode>>();

  /** `root` holds all the backreferences of the trees that will be matched. `source` is for errors. */
  constructor(root: PatternNode, source: string, semantics: Semantics, budget: Budget) {
    this.budget = budget;
    this.#source = source;
    this.#semantics = semantics;
    this.expander = new Expander(root, source, semantics);
    this.states = new StateTable(this, this.expander.flow);
  }

  /** The ways on from a state, the best first. A way that a better one always beats is left out. */
  stepsOf(state: State): readonly Step[] {
    if (state.steps === undefined) {
      state.steps = this.#explore(state, false) as Step[];
      for (const { target } of state.steps) target.arrivals++;
    }
    return state.steps;
  }

  /**
   * What a backtracking matcher tries in a state, in order: its steps, and each lookaround that it comes to on the way.
   * A way that it tries again and again is there twice. The list is made anew on each call.
   */
  attemptsOf(state: State): readonly Attempt[] {
    return this.#explore(state, true);
  }

  /** The ways on from the first task of a state, the best first. That task must need neither the text nor a capture. */
  movesOf(state: State): readonly Move[] {
    state.moves ??= this.#waysOn({ state, guards: undefined, actions: undefined, captures: NO_CAPTURES }).map(
      (way) => ({
        guards: itemsOf(way.guards),
        actions: itemsOf(way.actions),
        target: way.state,
      }),
    );
    return state.moves;
  }

  /** The state after a step has consumed `code`. */
  targetOf({ target, spells }: Step, code: number): State {
    if (!spells) return target;
    const captures = new Map(target.captures);
    for (const [key, text] of target.captures) {
      const spelling = key < 0 && this.expander.flow.spellingOf(-key);
      if (spelling) {
        const spelled = spelling.fold?.(code).min ?? code;
        captures.set(key, target.direction === "ahead" ? [...text, spelled] : [spelled, ...text]);
      }
      this.budget.tick(text.length);
    }
    return this.states.withCaptures(target.rest, captures);
  }

  #explore(start: State, listsAttempts: boolean): Attempt[] {
    const attempts: Attempt[] = [];
    const visits = new Map<State, (Chain<Guard> | undefined)[]>();
    const first = start.task === "restore" ? start.rest : start;
    const restored = first === start ? NO_CAPTURES : start.captures;
    const pending: Path[] = [{ state: first, guards: undefined, actions: undefined, captures: restored }];
    for (let path = pending.pop(); path; path = pending.pop()) {
      const { state, guards, captures } = path;
      // An engine whose empty iterations continue tells its states apart without regard to captures.
      const ignoresCaptures = captures.size === 0 || this.#semantics.emptyIteration === "continues";
      const key = ignoresCaptures ? state : this.states.withCaptures(state, captures);
      const earlier = remember(visits, key, () => []);
      this.budget.tick(4 + earlier.length);
      // A path that was here before, under some of the same guards, is better, or else is this one come full circle.
      const isBetter = (known: Chain<Guard> | undefined) => isPrefix(known, guards);
      if (listsAttempts ? earlier.filter(isBetter).length > 1 : earlier.some(isBetter)) continue;
      earlier.push(guards);
      if (state.task === "accept" || (state.task === "match" && state.node.kind === "chars")) {
        attempts.push(this.#stepAt(path));
      } else {
        if (listsAttempts && state.task === "match" && state.node.kind === "look") {
          const body = this.states.push("match", state.node.body, this.states.accepting[state.node.direction]);
          attempts.push({ guards: itemsOf(guards), body: this.states.withCaptures(body, captures) });
        }
        const ways = this.#waysOn(path);
        for (let i = ways.length - 1; i >= 0; i--) pending.push(ways[i]);
      }
    }
    return attempts;
  }

  #stepAt({ state, guards, actions, captures }: Path): Step {
    const set = state.node.kind === "chars" ? state.node.set : undefined;
    const target = this.states.withCaptures(this.states.settled(state.rest), captures);
    const isSpelled = (key: number) => key < 0 && this.expander.flow.spellingOf(-key) !== undefined;
    const spells = target.task === "restore" && [...target.captures.keys()].some(isSpelled);
    const step = { guards: itemsOf(guards), actions: itemsOf(actions), set, target, spells };
    this.budget.addStates(1 + ((step.guards.length + step.actions.length) >> 3));
    return step;
  }

  #waysOn(path: Path): readonly Path[] {
    const { task, node, rest } = path.state;
    switch (task) {
      case "match":
        return this.#match(path, node, rest);
      case "loop":
        return this.#loop(path, node as NodeOf<"repeat">, path.state.count, rest);
      case "iteration":
        return [this.#iteration(path, node as NodeOf<"repeat">)];
      case "emptyCheck":
        return this.#semantics.emptyIteration === "exits" ? [go(path, rest.rest)] : NONE;
      case "close":
        return [this.#close(go(path, rest), node as NodeOf<"capture">)];
      case "expect": {
        const found = select(path.captures, path.state.live);
        return keyOf(found) === keyOf(path.state.captures) ? [go(path, rest)] : NONE;
      }
      default:
        return [go(path, rest)];
    }
  }

  #match(path: Path, node: PatternNode, rest: State): readonly Path[] {
    const { states } = this;
    const then = (inner: PatternNode, after = rest): State => states.push("match", inner, after);
    switch (node.kind) {
      case "sequence":
        return [go(path, states.matching(inOrder(rest.direction, node.items), rest))];
      case "choice":
        return this.#inTurn(
          path,
          node.items.map((item) => then(item)),
        );
      case "repeat": {
        if (node.greed === "possessive")
          return [go(path, states.push("loop", node, states.push("commit", node, rest)))];
        // The automaton of a star whose body can be empty has one state to enter it, and another to iterate.
        const entersApart = this.#semantics.emptyIteration === "continues" && !this.#facts.consumes(node.body);
        return entersApart ? this.#loop(path, node, 0, rest) : [go(path, states.push("loop", node, rest))];
      }
      case "capture":
        return [this.#open(go(path, then(node.body, states.push("close", node, rest))), node)];
      case "atomic":
        return [go(path, then(node.body, states.push("commit", node, rest)))];
      case "anchor":
        return [guarded(go(path, rest), { kind: "anchor", node })];
      case "look":
        return this.#look(go(path, rest), node);
      case "backreference":
        return this.#reference(go(path, rest), node);
      case "conditional":
        return [go(path, then(node.items[path.captures.has(node.group) ? 0 : 1]))];
      default:
        if (isProcedural(node)) throw proceduralRefusal(node, this.#source);
        return [go(path, "body" in node ? then(node.body) : rest)];
    }
  }

  /** The branches of a choice. Inside an atomic group, one is tried only if none before it gets through the group. */
  #inTurn(path: Path, branches: readonly State[]): Path[] {
    let open = path;
    return branches.map((branch) => {
      const way = go(open, branch);
      if (!branch.isAtomic) return way;
      open = guarded(open, { kind: "cut", start: this.states.withCaptures(this.states.cut(branch), path.captures) });
      return way;
    });
  }

  #loop(path: Path, node: NodeOf<"repeat">, done: number, rest: State): readonly Path[] {
    if (done >= node.max) return [go(path, rest)];
    const iteration = this.states.push("iteration", node, rest, done);
    if (done < node.min) return [go(path, iteration)];
    return this.#inTurn(path, node.greed === "lazy" ? [rest, iteration] : [iteration, rest]);
  }

  #iteration(path: Path, node: NodeOf<"repeat">): Path {
    const { count, rest } = path.state;
    const { emptyIteration, exitsAtLeastCount, clearsGroups } = this.#semantics;
    let after = this.states.push("loop", node, rest, node.max === Infinity ? Math.min(count + 1, node.min) : count + 1);
    const isCopied = exitsAtLeastCount === "ifUnbounded" && node.max < Infinity;
    const isChecked = !isCopied && count >= node.min - (exitsAtLeastCount ? 1 : 0);
    if (isChecked && emptyIteration !== "continues" && !this.#facts.consumes(node.body)) {
      after = this.states.push("emptyCheck", node, after);
    }
    const entered = go(path, this.states.push("match", node.body, after));
    const tags = clearsGroups ? this.tagsIn(node.body) : NONE;
    if (tags.length === 0) return entered;
    const captures = overwrite(path.captures, this.expander.flow.of(node.body).writes, NO_CAPTURES);
    return acting({ ...entered, captures }, { kind: "clear", tags });
  }

  #open(path: Path, { index, prefix = [] }: NodeOf<"capture">): Path {
    const opened = acting(path, { kind: "save", tag: 2 * index + Number(path.state.direction === "behind") });
    return path.state.live.has(-index) ? { ...opened, captures: new Map(path.captures).set(-index, prefix) } : opened;
  }

  #close(path: Path, { index }: NodeOf<"capture">): Path {
    const closed = acting(path, { kind: "save", tag: 2 * index + Number(path.state.direction === "ahead") });
    const text = path.captures.get(-index);
    if (index === 0 || text === undefined) return closed;
    const others = overwrite(path.captures, new Set([index, -index]), NO_CAPTURES);
    return { ...closed, captures: this.expander.withCapture(others, index, text) };
  }

  /** One way for each thing that the lookaround can leave to be read later. At most one of them holds. */
  #look(path: Path, node: NodeOf<"look">): Path[] {
    const { states, expander } = this;
    const tags = node.negated ? NONE : this.tagsIn(node.body);
    const through = (from: Path, end: State, outcome?: Expression): Path => {
      const start = states.withCaptures(states.push("match", node.body, end), path.captures);
      const passed = guarded(from, { kind: "look", node, start, outcome });
      return tags.length === 0 ? passed : acting(passed, { kind: "look", tags, start });
    };
    const { writes } = expander.flow.of(node);
    const outputs = common(writes, path.state.live);
    const end = states.accepting[node.direction];
    if (outputs.size === 0) return [through(path, end)];
    return expander.outcomes(node, path.captures, outputs).map(({ label, expression }) => {
      const after = { ...path, captures: overwrite(path.captures, writes, label) };
      return through(after, states.expecting(outputs, label, end), expression);
    });
  }

  #reference(path: Path, node: NodeOf<"backreference">): readonly Path[] {
    const text = node.groups.map((group) => path.captures.get(group)).find((each) => each !== undefined);
    if (!text) return this.#semantics.unsetReference === "fails" ? NONE : [path];
    const known = remember(this.#spelled, node, () => new Map<number, PatternNode>());
    const nodes = text.map((code) => remember(known, code, () => oneOf(node.fold?.(code) ?? IntervalSet.of(code))));
    this.budget.tick(text.length);
    return [go(path, this.states.matching(inOrder(path.state.direction, nodes), path.state))];
  }

  /** The tags of the groups inside a node. */
  tagsIn(root: PatternNode): readonly number[] {
    return remember(this.#tags, root, () => {
      const nodes = nodesOf(root);
      this.budget.tick(nodes.length);
      return nodes.flatMap((node) =>
        node.kind === "capture" && !node.isMarker ? [2 * node.index, 2 * node.index + 1] : [],
      );
    });
  }
}

function isPrefix<Item>(prefix: Chain<Item> | undefined, chain: Chain<Item> | undefined): boolean {
  let link = chain;
  while (link !== undefined && link !== prefix) link = link.earlier;
  return link === prefix;
}
