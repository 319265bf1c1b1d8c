import type { Position, Range as ProtocolRange, TextEdit } from "vscode-languageserver";
import { Lines } from "../../../files/text/lines.js";
import type { Edit, Range } from "../../../files/text/parts.js";

/**
 * A buffer's text as the service takes it: with line feeds, and no byte-order mark. The protocol counts lines, and UTF-16
 * code units within them, so only the mark shifts a position.
 */
export class EditorText {
  readonly lines: Lines;
  readonly #markLength: number;
  readonly #lineEnd: string;

  constructor(raw: string) {
    this.#markLength = raw.startsWith("\ufeff") ? 1 : 0;
    this.#lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
    this.lines = new Lines(raw.slice(this.#markLength).replace(/\r\n?/g, "\n"));
  }

  /** The offset of a position. One past the end of its line is at that end. */
  offsetAt({ line, character }: Position): number {
    const { text } = this.lines;
    const start = this.lines.startOf(line + 1) ?? text.length;
    const end = (this.lines.startOf(line + 2) ?? text.length + 1) - 1;
    return Math.min(end, start + Math.max(0, character - (line === 0 ? this.#markLength : 0)));
  }

  /** A range as the editor counts it. */
  rangeOf({ start, end }: Range): ProtocolRange {
    return { start: this.#positionAt(start), end: this.#positionAt(end) };
  }

  /** An edit as the editor counts it, with the buffer's line ends. */
  editOf(edit: Edit): TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text.replaceAll("\n", this.#lineEnd) };
  }

  #positionAt(offset: number): Position {
    const line = this.lines.lineAt(offset);
    return { line: line - 1, character: offset - this.lines.startOf(line) + (line === 1 ? this.#markLength : 0) };
  }
}
