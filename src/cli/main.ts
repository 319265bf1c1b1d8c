#!/usr/bin/env node
// The executable. It stands apart from `start.ts`, since only what is loaded after the cache is turned on gets into it.
import { enableCompileCache } from "./compile-cache.js";

enableCompileCache(process.env);
import("./start.js");
