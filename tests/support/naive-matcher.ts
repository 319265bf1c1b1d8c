// The meaning of an Expression, written straight from its definition. It shares no code with the engine.
import type { Anchor, Expression } from "../../src/engine/expression.js";

const isHigh = (code) => code >= 0xd800 && code <= 0xdbff;
const isLow = (code) => code >= 0xdc00 && code <= 0xdfff;
const inSet = (set, code) => set.bounds.findLastIndex((bound) => bound <= code) % 2 === 0;
const merge = (some, more) => (some.length === 0 ? more : some.concat(more.filter((place) => !some.includes(place))));
const unitsOf = (code) => (code > 0xffff ? [0xd800 + ((code - 0x10000) >> 10), 0xdc00 + (code % 1024)] : [code]);

function between(from, to) {
  const numbers = [];
  for (let number = from; number <= to; number++) numbers.push(number);
  return numbers;
}

/** Whether the sequence of code points is in the expression. */
export function naiveAccepts(expression: Expression, codePoints: readonly number[]): boolean {
  return matcherOn(codePoints)(expression, 0).includes(codePoints.length);
}

/** Whether a JavaScript string could have these code points. */
export function isStringLike(codePoints: readonly number[]): boolean {
  return !codePoints.some((code, i) => isHigh(code) && isLow(codePoints[i + 1]));
}

/** Returns a function that gives every place at which a match from `start` can end. */
function matcherOn(text) {
  const memo = new Map();
  const endsOf = (node, start): number[] => {
    if (!memo.has(node)) memo.set(node, []);
    memo.get(node)[start] ??= compute(node, start);
    return memo.get(node)[start];
  };
  const advance = (node, starts) => starts.reduce((ends, start) => merge(ends, endsOf(node, start)), []);

  function compute(node, start) {
    const where = (holds) => between(start, text.length).filter((end) => holds(text.slice(start, end), end));
    switch (node.kind) {
      case "chars":
        return inSet(node.set, text[start]) ? [start + 1] : [];
      case "concat":
        return node.items.reduce((starts, item) => advance(item, starts), [start]);
      case "union":
        return node.items.reduce((ends, item) => merge(ends, endsOf(item, start)), []);
      case "intersection":
        return where((_, end) => node.items.every((item) => endsOf(item, start).includes(end)));
      case "complement":
        return where((_, end) => !endsOf(node.body, start).includes(end));
      case "repeat":
        return repeatEnds(node, start);
      case "look": {
        const found =
          node.direction === "ahead"
            ? endsOf(node.body, start).length > 0
            : between(0, start).some((from) => endsOf(node.body, from).includes(start));
        return found === node.negated ? [] : [start];
      }
      case "anchor":
        return anchorHolds(node.anchor, text[start - 1], text[start]) ? [start] : [];
      case "pattern":
        return where((part) => patternAccepts(node, node.codeUnits ? part.flatMap(unitsOf) : part));
      case "reverse":
        return where((part) => naiveAccepts(node.body, part.toReversed()));
      case "fuse":
        return where((part) => splittings(part).some((split) => naiveAccepts(node.body, split)));
    }
  }

  function repeatEnds({ body, min, max }, start) {
    if (min > max) return [];
    // More rounds than the text has characters must hold an empty one, which can be repeated or left out.
    const enough = text.length + 1;
    let ends = [];
    let current = [start];
    for (let round = 0; round <= Math.min(max, enough) && current.length > 0; round++) {
      if (round >= Math.min(min, enough)) ends = merge(ends, current);
      current = advance(body, current);
    }
    return ends;
  }

  return endsOf;
}

function patternAccepts({ body, anchoredStart, anchoredEnd }, text) {
  const endsOf = matcherOn(text);
  return between(0, anchoredStart ? 0 : text.length).some((start) =>
    anchoredEnd ? endsOf(body, start).includes(text.length) : endsOf(body, start).length > 0,
  );
}

/** Every way to write some of the astral code points as two surrogates. */
function splittings(codePoints) {
  return codePoints.reduce(
    (prefixes, code) =>
      prefixes.flatMap((prefix) => [[...prefix, code], ...(code > 0xffff ? [[...prefix, ...unitsOf(code)]] : [])]),
    [[]],
  );
}

function anchorHolds(anchor: Anchor, previous, next) {
  const [wordBefore, wordAfter] = "word" in anchor ? [inSet(anchor.word, previous), inSet(anchor.word, next)] : [];
  switch (anchor.type) {
    case "textStart":
      return previous === undefined;
    case "textEnd":
      return next === undefined;
    case "lineStart":
      return previous === undefined || inSet(anchor.terminators, previous);
    case "lineEnd":
      return next === undefined || inSet(anchor.terminators, next);
    case "crlfLineStart":
      return previous === undefined || previous === 10 || (previous === 13 && next !== 10);
    case "crlfLineEnd":
      return next === undefined || next === 13 || (next === 10 && previous !== 13);
    case "wordBoundary":
      return wordBefore !== wordAfter;
    case "notWordBoundary":
      return wordBefore === wordAfter;
    case "wordStart":
      return !wordBefore && wordAfter;
    case "wordEnd":
      return wordBefore && !wordAfter;
    case "wordStartHalf":
      return !wordBefore;
    case "wordEndHalf":
      return !wordAfter;
  }
}
