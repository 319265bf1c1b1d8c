import { LimitError, PatternError, type ReglangError, UnsupportedError } from "./errors.js";

/** An error as plain data, with those of the further members that its class has. */
export interface ErrorData extends Partial<Pick<PatternError, "kind" | "span"> & Pick<LimitError, "limit" | "value">> {
  readonly name: string;
  readonly message: string;
}

/** The data of an error. */
export function errorDataOf(error: ReglangError): ErrorData {
  const { name, message } = error;
  if (error instanceof LimitError) return { name, message, limit: error.limit, value: error.value };
  const isPlaced = error instanceof PatternError || error instanceof UnsupportedError;
  return isPlaced ? { name, message, kind: error.kind, span: error.span } : { name, message };
}
