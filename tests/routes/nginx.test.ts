import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, reglang, reglangJson } from "../support/command.js";

const check = (text: string, ...options: string[]) =>
  reglangJson(["check", ...options, "nginx.conf"], { files: { "nginx.conf": text } });

// Each location is on a line of its own. A verdict is its example, or the indexes of the locations that take its paths.
test.each([
  ["the first pattern wins", ["~ a {}", "~ ab {}"], ["/a", [0]]],
  ["a pattern beats a prefix", ["/ab {}", "~* A {}"], [[1], "/a"]],
  ["an exact path beats a pattern", ["~ ^/a\\z {}", "= /a {}"], [[1], "/a"]],
  ["^~ keeps the patterns out", ["~ ^/ab {}", "^~ /a {}"], [[1], "/a"]],
  ["but not from a longer prefix", ["~ ^/ab {}", "^~ /a {}", "/abc {}"], ["/abc", "/a", [0]]],
  ["an inner pattern comes first", ["~ ^/ab {}", "/a {", "~ b {} }"], [[2], "/a", "/ab"]],
  ["an inner ^~ does not keep outer patterns out", ["/a {", "^~ /ab {} }", "~ b {}"], ["/a", [2], "/b"]],
  ["an inner pattern needs the outer", ["/a {", "~ ^/b {} }"], ["/a", "empty"]],
  ["a proxy takes its path without the slash", ["~ ^/a\\z {}", "/a/ { proxy_pass http://b; }"], [[1], "/a"]],
  ["a rewrite can make a path that no request has", ["~ ^// {}", "~ ^a {}"], ["//", "empty"]],
])("%s", async (_, locations, verdicts) => {
  const reports = await check(locations.map((each) => `location ${each}\n`).join(""));
  expect(reports.map(({ example, shadowedBy, status }) => example ?? shadowedBy ?? status)).toEqual(verdicts);
});

test("checks each server alone, finds overlaps, and says what it did not read", async () => {
  const text = "server { location ~ a {}\nlocation ~ b {} location / {} }\nserver { location ~ a {} include more; }";
  const { rules, overlaps } = await check(text, "--overlaps");
  expect(rules.map(({ list, status }) => `${list} ${status}`)).toEqual([0, 0, 0, 1].map((list) => `${list} reachable`));
  expect(overlaps).toMatchObject([{ left: 0, right: 1 }]);
  expect((await reglang(["check"], { stdin: text })).stderr).toMatch(/:3: this file is not read/);
});

const hasNginx = spawnSync("nginx", ["-v"]).status === 0;
const PATTERNS = ["a", "b$", "^/a", "^/ab", "^/a/?$", "^/[ab]/", "/.*/", "^/$", "^/b.", "A"];
const pathsUpTo = (length: number): string[] =>
  length === 1 ? ["/"] : ["/", ...pathsUpTo(length - 1).flatMap((path) => [..."ab/A"].map((each) => path + each))];
const PATHS = pathsUpTo(5).filter((path) => !path.includes("//"));

/** The lines of a random server. Each location answers with its number, and `lineage` has those of the ones around it too. */
function randomServer(numbers: number[]) {
  const pick = (items) => items[(numbers.pop() as number) % items.length];
  const [lines, lineage]: [string[], number[][]] = [[], []];
  const addBlock = (prefix: string | undefined, around: number[]) => {
    const taken = new Set();
    for (let count = pick(around.length > 0 ? [0, 1, 2] : [4, 5]); count > 0; count--) {
      const modifier = pick(prefix === undefined ? ["~", "~*"] : ["", "", "^~", "=", "~", "~*"]);
      const isPattern = modifier.startsWith("~");
      const path = isPattern ? pick(PATTERNS) : prefix + pick(["", "a", "b", "a/", "ab"]);
      if (!isPattern && taken.size === taken.add(`${modifier === "="}${path}`).size) continue;
      const own = [...around, lineage.length];
      const proxy = isPattern ? "" : pick(["", "proxy_pass http://unix:/none;"]);
      lines.push(`location ${modifier} ${path} { add_header L ${lineage.length} always; return 204; ${proxy}`);
      lineage.push(own);
      if (modifier !== "=" && around.length < 2) addBlock(isPattern ? undefined : path, own);
      lines.push("}");
    }
  };
  addBlock("/", []);
  return { text: lines.join("\n"), lineage };
}

test.skipIf(!hasNginx)(
  `agrees with nginx on random servers${hasNginx ? "" : " (left out: needs nginx)"}`,
  { timeout: 300_000 },
  async () => {
    const numRuns = Number(process.env.NGINX_SERVERS ?? 8);
    const servers = fc
      .sample(fc.noBias(fc.array(fc.nat(999), { minLength: 300, maxLength: 300 })), { seed: 1, numRuns })
      .map(randomServer);
    const folder = folderWith({});
    const socketPath = join(folder, "socket");
    const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
      .map((name) => `${name}_temp_path .;`)
      .join(" ");
    const blocks = servers.map(
      ({ text }, index) => `server { listen unix:${socketPath}; server_name s${index};\n${text} }`,
    );
    const configuration = `daemon off; master_process off; pid pid; events {} http { access_log off; ${temporary}\n${blocks.join("\n")} }`;
    const file = join(folderWith({ "nginx.conf": configuration }), "nginx.conf");
    const nginx = spawn("nginx", ["-p", folder, "-e", "errors", "-c", file], { stdio: "ignore" });
    onTestFinished(() => void nginx.kill());
    while (!existsSync(join(folder, "pid")) && nginx.exitCode === null) await setTimeout(20);

    for (const [index, { text, lineage }] of servers.entries()) {
      const reachedBy = (path: string) =>
        new Promise<number[]>((resolve, reject) =>
          get(
            { socketPath, path: encodeURI(path).replace(/[?#]/g, encodeURIComponent), headers: { host: `s${index}` } },
            (response) => resolve(lineage[Number(response.resume().headers.l)] ?? []),
          ).on("error", reject),
        );
      const reached = new Set<number>();
      for (const path of PATHS) for (const each of await reachedBy(path)) reached.add(each);
      for (const [at, { status, example }] of (await check(text)).entries()) {
        if (status !== "reachable")
          expect([status, reached.has(at)], `${at} of ${text}`).toEqual([
            expect.stringMatching(/shadowed|empty/),
            false,
          ]);
        else if (!example.includes("//")) expect(await reachedBy(example), `${example} in ${text}`).toContain(at);
      }
    }
  },
);
