import type { Subcommand } from "../subcommand.js";
import { check } from "./check/command.js";
import { compare } from "./compare/command.js";
import { convert } from "./convert/command.js";
import { count } from "./count/command.js";
import { diff } from "./diff/command.js";
import { explain } from "./explain/command.js";
import { init } from "./init/command.js";
import { lint } from "./lint/command.js";
import { lsp } from "./lsp/command.js";
import { match } from "./match/command.js";
import { replace } from "./replace/command.js";
import { sample } from "./sample/command.js";
import { solve } from "./solve/command.js";

/** Every command, in the order of the help. */
export const SUBCOMMANDS: readonly Subcommand[] = [
  compare,
  check,
  lint,
  init,
  diff,
  match,
  replace,
  sample,
  count,
  convert,
  explain,
  solve,
  lsp,
];
