import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { projectPath } from "../../files/project.js";
import { Check, type Threads } from "./check.js";
import { diagnosticsOf, diagnosticsOfDamage } from "./diagnostics.js";
import { EditorText } from "./editor-text.js";
import { hasChanged } from "./stamps.js";
import type { Damage } from "./worker/settings.js";
import type { Source } from "./worker/source.js";

/** One version of a document that the editor has open. */
export interface OpenFile {
  readonly uri: string;
  readonly version: number;
  readonly languageId: string;
  /** A buffer that is no file on the disk has none. */
  readonly path: string | undefined;
  readonly text: EditorText;
  readonly check: Check;
}

/** The open documents. It keeps the diagnostics of each in step with its text, and with all that it depends on. */
export class Workspace {
  readonly #connection: Connection;
  readonly #threads: Threads;
  readonly #files = new Map<string, OpenFile>();
  /** The fault in the configuration or baseline of each open document that has one. */
  readonly #damages = new Map<string, Damage>();

  constructor(connection: Connection, threads: Threads) {
    this.#connection = connection;
    this.#threads = threads;
  }

  /** The latest version of a document. */
  get(uri: string): OpenFile | undefined {
    return this.#files.get(uri);
  }

  /** What a worker needs to read a document. */
  sourceOf({ path, languageId, text }: OpenFile): Source {
    const buffers = new Map<string, string>();
    for (const file of this.#files.values()) if (file.path) buffers.set(file.path, file.text.lines.text);
    return { path, languageId, text: text.lines.text, buffers };
  }

  /** Takes a document that was opened or changed. */
  update(document: TextDocument): void {
    const { uri, version, languageId } = document;
    const path = pathOf(uri);
    this.#recheckReadersOf(path);
    this.#check({ uri, version, languageId, path, text: new EditorText(document.getText()) });
  }

  /** Forgets a document, whose importers then read the disk again. */
  close(uri: string): void {
    this.#files.get(uri)?.check.drop();
    this.#files.delete(uri);
    this.#noteDamage(uri, undefined);
    this.#publish(uri);
    this.#recheckReadersOf(pathOf(uri));
  }

  /** Checks again each document whose configuration, baseline or imports have changed on the disk. */
  refresh(): void {
    for (const file of this.#files.values())
      if (file.check.report && hasChanged(file.check.report.stamps)) this.#check(file);
  }

  /** Drops all work. */
  end(): void {
    for (const { check } of this.#files.values()) check.drop();
    this.#files.clear();
  }

  /** A check with no report yet may turn out to read any file. */
  #recheckReadersOf(path: string | undefined): void {
    if (path === undefined) return;
    for (const file of this.#files.values()) {
      const stamps = file.check.report?.stamps;
      if (!stamps || stamps.has(path) || stamps.has(dirname(path))) this.#check(file);
    }
  }

  #check(version: Omit<OpenFile, "check">): void {
    const { uri } = version;
    this.#files.get(uri)?.check.drop();
    const check = new Check(
      this.#threads,
      () => this.sourceOf(file),
      ({ damage }) => {
        this.#noteDamage(uri, damage);
        this.#publish(uri);
      },
    );
    const file: OpenFile = { ...version, check };
    this.#files.set(uri, file);
  }

  /** A fault is announced once, however many documents it touches and however often they are checked. */
  #noteDamage(uri: string, damage: Damage | undefined): void {
    const before = this.#damages.get(uri);
    if (damage && ![...this.#damages.values()].some(({ message }) => message === damage.message)) {
      // The message quotes the file, and some editors make a link of `[text](target)` here.
      const message = `reglang: ${damage.message.replaceAll("](", "] (")}`;
      this.#send(this.#connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message }));
    }
    if (damage) this.#damages.set(uri, damage);
    else this.#damages.delete(uri);
    if (before?.message === damage?.message) return;
    for (const path of new Set([before?.place?.path, damage?.place?.path])) if (path) this.#publish(this.#uriOf(path));
  }

  #publish(uri: string): void {
    const file = this.#files.get(uri);
    const damage = [...this.#damages.values()].find(({ place }) => place && place.path === pathOf(uri));
    const diagnostics = damage ? diagnosticsOfDamage(damage) : file ? diagnosticsOf(file) : [];
    this.#send(this.#connection.sendDiagnostics({ uri, version: file?.version, diagnostics }));
  }

  /** Editors spell one path's URI in different ways, so an open document keeps its own. */
  #uriOf(path: string): string {
    return [...this.#files.values()].find((file) => file.path === path)?.uri ?? pathToFileURL(path).href;
  }

  /** A message fails only if the editor has gone, and the end of the input then ends the server. */
  #send(sending: Promise<void>): void {
    sending.catch(() => undefined);
  }
}

function pathOf(uri: string): string | undefined {
  try {
    return projectPath(fileURLToPath(uri), ".");
  } catch {
    return undefined;
  }
}
