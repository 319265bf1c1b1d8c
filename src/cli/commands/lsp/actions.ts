import type { ClientCapabilities, CodeAction, CodeActionParams, WorkspaceEdit } from "vscode-languageserver";
import { showString } from "../../../core/abbreviation.js";
import type { Edit, Range } from "../../../files/text/parts.js";
import { showEdited } from "../../files/pattern-text.js";
import { diagnosticsOfFinding } from "./diagnostics.js";
import type { Thread } from "./thread.js";
import type { Offer } from "./worker/offers.js";
import type { Source } from "./worker/source.js";
import type { OpenFile } from "./workspace.js";

/** The kinds of code action that the server has. */
export const ACTION_KINDS = { quickFix: "quickfix", fixAll: "source.fixAll.reglang" } as const;

/** Answers an editor's requests for code actions. */
export class CodeActions {
  readonly #thread: Thread;
  readonly #hasVersions: boolean;

  constructor(thread: Thread, { workspace }: ClientCapabilities) {
    this.#thread = thread;
    this.#hasVersions = workspace?.workspaceEdit?.documentChanges === true;
  }

  /** The fixes of the patterns that a range touches, and the file's fix-all. There are none once the text has changed. */
  async at(file: OpenFile, source: Source, request: CodeActionParams, signal: AbortSignal): Promise<CodeAction[]> {
    const { text, check } = file;
    const { range, context } = request;
    const isAsked = (kind: string) => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
    await check.ready;
    const linted = check.report?.linted;
    if (linted === undefined) return [];

    const [from, to] = [text.offsetAt(range.start), text.offsetAt(range.end)];
    const touches = ({ start, end }: Range) => start <= to && from <= end;
    const findings = linted.outcome.findings.filter(
      ({ pattern, places }) => isAsked(ACTION_KINDS.quickFix) && [pattern, ...places].some(touches),
    );
    const offers =
      findings.length > 0 ? await this.#thread.run("offer", { source, found: linted.found, findings }, signal) : [];
    const actions = (offers ?? []).map(
      (offer): CodeAction => ({
        title: titleOf(offer),
        kind: ACTION_KINDS.quickFix,
        isPreferred: offer.kind === "safe",
        diagnostics: diagnosticsOfFinding(offer.placed, linted, file),
        edit: this.#editOf(file, offer.edits),
      }),
    );
    if (isAsked(ACTION_KINDS.fixAll) && linted.safeEdits.length > 0) {
      const title = "Apply all of reglang's safe fixes";
      actions.push({ title, kind: ACTION_KINDS.fixAll, edit: this.#editOf(file, linted.safeEdits) });
    }
    return check.report ? actions : [];
  }

  /** With the version, the editor refuses the edits if the text has changed since. */
  #editOf({ uri, version, text }: OpenFile, own: readonly Edit[]): WorkspaceEdit {
    const edits = own.map((edit) => text.editOf(edit));
    return this.#hasVersions
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }
}

function titleOf({ kind, source, placed: { finding, pattern, unsafe } }: Offer): string {
  const change = `change to ${showEdited(source, pattern.source)}`;
  if (kind === "safe") return `Fix ${finding.rule}: ${change}`;
  if (kind === "unsafe") return `Unsafe fix: ${change} (${unsafe})`;
  return `Near fix: ${change}, which differs on ${showString(finding.nearFix?.text ?? "")}`;
}
