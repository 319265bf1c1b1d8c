// A pattern for bytes sees a character above ASCII as several. No step here encodes or decodes, so a chain keeps to one view.
import type { Chain, Operation } from "../operation.js";
import { StepRefusal, unsupported } from "../refusal.js";

const [MAX_ASCII, MAX_BYTE] = [0x7f, 0xff];

const readsBytes = ({ alphabet }: Operation): boolean => alphabet.max === MAX_BYTE;

/** Throws a `StepRefusal` if a chain has a step for bytes, and one that reads or writes characters as such. */
export function requireOneViewOfText(chain: Chain): void {
  const index = chain.some(readsBytes) ? chain.findIndex((operation) => !suitsBytes(operation)) : -1;
  if (index < 0) return;
  const operation = chain[index];
  const error = unsupported(
    "BytesAndCharacters",
    "this step works on characters, and a pattern of the chain works on bytes",
    operation.kind === "replace" ? operation.tree.source : operation.kind,
    "Make all the patterns read the same, or ask about the steps on their own.",
  );
  throw new StepRefusal(error, operation.step, index);
}

function suitsBytes(operation: Operation): boolean {
  if (operation.kind !== "replace") return operation.kind === "trim" && (operation.set.max ?? 0) <= MAX_ASCII;
  const { tree, replacement, isPlainText } = operation;
  const isUpTo = (max: number, text: string) => [...text].every((each) => each.charCodeAt(0) <= max);
  const texts = typeof replacement === "function" ? [] : replacement.filter((piece) => typeof piece === "string");
  if (readsBytes(operation)) return isUpTo(MAX_BYTE, texts.join(""));
  return isPlainText && tree.source !== "" && isUpTo(MAX_ASCII, tree.source + texts.join(""));
}
