// PHP's `preg_` functions as an oracle.
import { spawnSync } from "node:child_process";

/** Whether `php` is installed with mbstring, and with the release of PCRE2 that the dialect follows in every corner. */
export const hasPhp: boolean =
  spawnSync("php", ["-r", "exit((int) !(function_exists('mb_strlen') && PCRE_VERSION_MINOR == 42));"]).status === 0;

/** Ends the name of a test that needs PHP, so that a run without it says what it left out. */
export const IN_PHP: string = hasPhp ? "in PHP" : "in PHP (left out: needs php with mbstring and PCRE2 10.42)";

// The default reporter only counts skipped tests.
if (!hasPhp) process.stderr.write(`Tests ${IN_PHP}\n`);

const PRELUDE = `
$given = json_decode(stream_get_contents(STDIN), true);
function pattern($job) { return "\\x01" . $job["source"] . "\\x01" . ($job["flags"] ?? ""); }
function encoding($job) { return str_contains($job["flags"] ?? "", "u") ? "UTF-8" : "ISO-8859-1"; }
function subject($job, $text) { return mb_convert_encoding($text, encoding($job), "UTF-8"); }
`;

/** Runs a script that reads `$given` and leaves its answer in `$result`. */
export function runPhp(script: string, given: unknown = null, { jit = false } = {}) {
  const program = `${PRELUDE}${script}\necho json_encode($result);`;
  const options = { input: JSON.stringify(given), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { stdout, stderr, status, error } = spawnSync("php", ["-d", `pcre.jit=${Number(jit)}`, "-r", program], options);
  if (status !== 0) throw error ?? new Error(stderr + stdout);
  return JSON.parse(stdout);
}

const SEARCH = `
$result = array_map(function ($job) {
  error_clear_last();
  @preg_grep(pattern($job), []);
  if (error_get_last()) return null;
  return array_map(function ($text) use ($job) {
    $text = subject($job, $text);
    $options = PREG_SET_ORDER | PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL;
    if (@preg_match_all(pattern($job), $text, $all, $options) === false) return null;
    $unit = fn ($at) => strlen(mb_convert_encoding(substr($text, 0, $at), "UTF-16BE", encoding($job))) / 2;
    $span = fn ($group) => $group[0] === null ? null : [$unit($group[1]), $unit($group[1] + strlen($group[0]))];
    return array_map(fn ($match) => array_map($span, array_values(array_filter($match, "is_int", ARRAY_FILTER_USE_KEY))), $all);
  }, $job["texts"]);
}, $given);
`;

/**
 * For each job, `null` if PHP rejects the pattern. Otherwise, for each text, all matches, or `null` if PCRE2 gives up. An
 * unset group is `null`.
 */
export function searchInPhp(jobs: readonly { source: string; flags?: string; texts: readonly string[] }[]) {
  return runPhp(SEARCH, jobs);
}
