// Small programs, fixed by the command. Where their language is installed, they print the same before and after.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, reglang, reglangJson } from "../../support/command.js";

const TEXTS = '"", "ab 12", "12-3x", "a\\\\b/\'\\"$ ", "in int  "';

const PROGRAMS = [
  {
    name: "a.php",
    command: ["php", "a.php"],
    text: String.raw`<?php
function show($t) {
  $local = "~\\\\|\"|\"|\d~";
  echo json_encode([preg_match('/^(\d+-?)+x$/', $t), preg_replace(['#\'|\'|/#', '{a{1}|a|b}'], '<$0>', $t),
    preg_split($local, $t), preg_replace('/\s+$/', '', $t), preg_match_all(<<<'E'
      /in|int
       |\$/x
      E, $t)]), "\n";
}
foreach ([${TEXTS}] as $t) show($t);
`,
    faults: ["(\\d+-?)+", "\\'|\\'", '\\"|\\"', "a{1}|a|", "in|int"],
  },
  {
    name: "A.java",
    command: ["java", "A.java"],
    text: String.raw`import java.util.regex.*;
class A {
  private static final Pattern P = Pattern.compile("""
      in|int
        |\\\\""", Pattern.COMMENTS);
  public static void main(String[] arguments) {
    for (String t : new String[] {${TEXTS}}) {
      for (Matcher m = P.matcher(t); m.find(); ) System.out.print(m.group());
      System.out.println(t.replaceAll("\"|\"|\\d", "<$0>") + t.matches("^ab.*") + t.replaceFirst("\\s+$", ""));
    }
  }
}
`,
    faults: ["in|int", '\\"|\\"'],
  },
  {
    name: "A.cs",
    command: ["pwsh", "-NoProfile", "-Command", "Add-Type -Path A.cs; [A]::Run()"],
    text: String.raw`using System.Text.RegularExpressions;
public class A {
  static readonly Regex R = new("""
    in|int
      |\\
    """, RegexOptions.IgnorePatternWhitespace);
  public static void Run() {
    foreach (var t in new[] {${TEXTS}})
      System.Console.WriteLine(R.Replace(t, "<$0>") + Regex.Replace(t, @"""|""|\d", "-") + Regex.IsMatch(t, "^(\\d+-?)+x$"));
  }
}
`,
    faults: ["in|int", '""|""', "(\\\\d+-?)+"],
  },
];

for (const {
  name,
  command: [program, ...args],
  text,
  faults,
} of PROGRAMS) {
  test(`fixes ${name}`, async () => {
    const directory = folderWith({ [name]: text });
    await reglang(["lint", "--fix", name], { directory });
    const fixed = readFileSync(join(directory, name), "utf8");
    expect(faults.filter((fault) => text.includes(fault) && !fixed.includes(fault))).toEqual(faults);
  });

  const isInstalled = spawnSync(program, ["--version"]).status === 0;
  const note = isInstalled ? "" : ` (left out: needs ${program})`;
  test.skipIf(!isInstalled)(`${name} prints the same after its fixes${note}`, { timeout: 300_000 }, async () => {
    const directory = folderWith({ [name]: text });
    const run = () => spawnSync(program, args, { cwd: directory, encoding: "utf8" });
    const before = run();
    expect([before.stderr, before.stdout.split("\n").length]).toEqual(["", 6]);
    await reglang(["lint", "--fix", name], { directory });
    expect(run()).toMatchObject({ stdout: before.stdout, stderr: "" });
  });
}

test("NonBacktracking is never slow, and a time-out only bounds the harm", async () => {
  const lint = (options: string) => ({ files: { "A.cs": `class A { Regex R = new("^(a+b?)+$", ${options}); }` } });
  expect(await reglangJson(["lint", "A.cs"], lint("RegexOptions.NonBacktracking"))).toEqual([]);
  expect((await reglang(["lint", "A.cs"], lint("0, TimeSpan.FromSeconds(1)"))).stdout).toMatch(
    /exponential.*has a time-out/s,
  );
  expect((await reglang(["lint", "A.cs"], lint("0, Regex.InfiniteMatchTimeout"))).stdout).not.toMatch(/has a time-out/);
});
