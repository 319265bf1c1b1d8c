import type { LocationTable } from "../../../files/routes.js";
import type { Lines } from "../../../files/text/lines.js";
import { readPattern } from "../../../input/pattern.js";
import type { LineWarning } from "../../../input/rules.js";
import { locationSource, NGINX_DIALECT } from "../../../routes/nginx.js";
import { limitsOf } from "../../options.js";
import type { CheckOptions } from "./command.js";
import type { Members } from "./rule-file.js";

/** The rules of one server of nginx. */
export function readLocationTable({ locations }: LocationTable, lines: Lines, options: CheckOptions): Members {
  return locations.map((location) => {
    const { modifier, path, start } = location;
    const settings = {
      ...limitsOf(options),
      dialect: NGINX_DIALECT,
      flags: modifier === "~*" ? "i" : "",
      literals: false,
    } as const;
    const text = ["location", modifier, path].filter(Boolean).join(" ");
    return { ...readPattern(locationSource(location), settings), text, line: lines.lineAt(start), location };
  });
}

/** The warning about a server whose locations may not all be in the file. */
export function warnOfIncludes({ includes }: LocationTable, lines: Lines): LineWarning[] {
  const files = includes.length === 1 ? "this file is" : `this and ${includes.length - 1} more included files are`;
  const message = `${files} not read, so the server is checked without any locations there`;
  return includes.slice(0, 1).map((start) => ({ line: lines.lineAt(start), message }));
}
