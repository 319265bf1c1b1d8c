#!/usr/bin/env node
// The executable. Compiling the command takes longer than most of its runs, so V8's compiled code is kept between them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { CodeCache } from "./code-cache.js";

/** A hash of the bundle, which the build fills in. */
declare const BUNDLE_ID: string;

const filename = join(__dirname, "bundle.cjs");
const cache = CodeCache.open(process.argv[2], `${BUNDLE_ID} ${process.version} ${process.arch}`, process.env);
const cachedData = cache?.read();
const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
// By the end of a run, the code holds the functions that this command uses, and not just the top level.
if (cache && (!cachedData || script.cachedDataRejected))
  process.on("exit", () => cache.write(() => script.createCachedData()));
script.runInThisContext()(require, pathToFileURL(filename).href);
