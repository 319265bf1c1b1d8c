// Follows a value from the expression that makes it to all the code that receives it.
import type { Node } from "../syntax/node.js";
import type { Files } from "./files.js";
import { Follower } from "./follower.js";
import type { SourceLanguage } from "./language.js";
import type { Names } from "./names.js";

/** Where a container holds the value: at a position, under a name, or somewhere. */
export type Key = number | string | undefined;

/** An expression that gives the value, or containers around it. */
export interface Holder {
  readonly node: Node;
  /** Where each container holds the next, the innermost first. */
  readonly keys: readonly Key[];
  /** The lists that it has been put in. */
  readonly lists: readonly Node[];
}

/** The value is an item of a list, or lies under `keys` in one. */
export interface Entry {
  readonly list: Node;
  readonly position: number;
  readonly keys: readonly Key[];
}

/** Code that does something with the value itself. `node` gives the value, and `owner` is the expression around it. */
export interface Receiver extends Holder {
  readonly owner: Node;
}

/** Says what a receiver does: it is understood (true), gives the value again (that expression), or neither. */
export type Reader = (receiver: Receiver) => Node | boolean;

/** What became of a value. */
export interface Trace {
  /** The first place from which code that is not seen may reach it. What can be seen is still followed from there. */
  escape?: { readonly node: Node; readonly reason: string };
  /** The expressions that it goes into without being followed. */
  readonly lost: Node[];
  readonly entries: Entry[];
}

/** How many holders are followed for all the values of a file. */
const MAX_FILE_HOLDERS = 500_000;

/** Follows the values of one file. */
export class Flow {
  readonly language: SourceLanguage;
  readonly names: Names;
  readonly files: Files;
  holdersLeft = MAX_FILE_HOLDERS;

  constructor(language: SourceLanguage, names: Names, files: Files) {
    this.language = language;
    this.names = names;
    this.files = files;
  }

  /** Gives each receiver of an expression's value to a reader. What the function `within` returns is not followed. */
  follow(start: Node, read: Reader, within?: Node): Trace {
    return new Follower(this, read, within).run(start);
  }
}
