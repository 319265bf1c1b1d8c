import type { Span } from "../../core/span.js";
import { isNameCharacter } from "../characters.js";
import type { AstCaptureName, AstFlag } from "./ast.js";
import type { Cursor } from "./cursor.js";

/** What follows an opening parenthesis, up to the group's contents. */
export type GroupHead =
  | { readonly kind: "capture"; readonly name: AstCaptureName | undefined }
  | { readonly kind: "group" | "setFlags"; readonly flags: readonly AstFlag[] };

const UNNAMED_CAPTURE: GroupHead = { kind: "capture", name: undefined };
const PLAIN_GROUP: GroupHead = { kind: "group", flags: [] };

/** Reads the head of the group whose `parenthesis` is just behind the cursor. Of `(?flags)` it reads all. */
export function readGroupHead(cursor: Cursor, parenthesis: Span): GroupHead {
  cursor.skipIgnored();
  const start = cursor.position;
  if (!cursor.eat("?")) return UNNAMED_CAPTURE;
  if (cursor.eat(":")) return PLAIN_GROUP;
  if (cursor.eat("=") || cursor.eat("!") || cursor.eatText("<=") || cursor.eatText("<!")) {
    throw cursor.error("UnsupportedLookAround", cursor.spanFrom(parenthesis.start));
  }
  const startsWithP = cursor.eatText("P<");
  if (startsWithP || cursor.eat("<")) return { kind: "capture", name: readName(cursor, startsWithP) };
  if (cursor.atEnd()) throw cursor.error("GroupUnclosed", parenthesis);
  // `(?)` reads as a group that starts with a repetition operator.
  if (cursor.at(")")) throw cursor.error("RepetitionMissing", { start, end: start });
  const flags = readFlags(cursor);
  const kind = cursor.at(":") ? "group" : "setFlags";
  cursor.advance();
  return { kind, flags };
}

/** Whether a list of flags turns `flag` on or off, or `undefined` if it leaves it alone. */
export function flagState(flags: readonly AstFlag[], flag: Exclude<AstFlag["flag"], "-">): boolean | undefined {
  let state = true;
  for (const item of flags) {
    if (item.flag === flag) return state;
    if (item.flag === "-") state = false;
  }
  return undefined;
}

function readName(cursor: Cursor, startsWithP: boolean): AstCaptureName {
  const start = cursor.position;
  for (; !cursor.at(">"); cursor.advance()) {
    if (cursor.atEnd()) throw cursor.error("GroupNameUnexpectedEof");
    if (!isNameCharacter(cursor.character, cursor.position === start)) {
      throw cursor.error("GroupNameInvalid", cursor.take());
    }
  }
  if (cursor.position === start) throw cursor.error("GroupNameEmpty");
  const span = cursor.spanFrom(start);
  cursor.advance();
  return { text: cursor.pattern.slice(start.offset, span.end.offset), span, startsWithP };
}

function readFlags(cursor: Cursor): AstFlag[] {
  const flags: AstFlag[] = [];
  while (!cursor.at(":") && !cursor.at(")")) {
    if (cursor.atEnd()) throw cursor.error("FlagUnexpectedEof");
    const flag = cursor.character;
    const span = cursor.take();
    if (!isFlag(flag)) throw cursor.error("FlagUnrecognized", span);
    const earlier = flags.find((item) => item.flag === flag);
    if (earlier) throw cursor.error(flag === "-" ? "FlagRepeatedNegation" : "FlagDuplicate", span, earlier.span);
    flags.push({ flag, span });
  }
  const last = flags.at(-1);
  if (last?.flag === "-") throw cursor.error("FlagDanglingNegation", last.span);
  return flags;
}

function isFlag(character: string): character is AstFlag["flag"] {
  return "imsRUux-".includes(character);
}
