// Loaded before a command. As that exits, this writes its peak memory in kilobytes, that of all threads, to descriptor 3.
if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
