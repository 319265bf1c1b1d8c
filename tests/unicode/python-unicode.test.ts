// Python's own Unicode may be older than 16.0, so only the characters that it knows are compared.
import { describe, expect, it } from "vitest";
import { IntervalSet } from "../../src/core/interval-set.js";
import { foldPythonCase, isPythonIdentifier, pythonClass, SAME_LOWERCASE } from "../../src/unicode/python-unicode.js";
import { hasPython, runPython } from "../support/python-re.js";

describe.runIf(hasPython)("against python3", () => {
  it("has the same classes, whether or not case is ignored", () => {
    const { unknown, classes } = runPython(String.raw`
import unicodedata
text = "".join(map(chr, range(0x110000)))
bounds = lambda pattern, text: [bound for match in re.finditer(pattern, text) for bound in match.span()]
unknown = bounds("n+", "".join([category[1] if category[0] == "C" else " " for category in map(unicodedata.category, text)]))
result = {"unknown": unknown, "classes": [[bounds(rf"\{c}+", text), bounds(rf"(?i)[\{c}\U00010428]+", text)] for c in "dsw"]}`);
    const deseret = IntervalSet.of(0x10400, 0x10428);
    ["digit", "space", "word"].forEach((name, i) => {
      const known = pythonClass(name).subtract(new IntervalSet(unknown));
      expect([known.bounds, known.union(deseret).bounds], name).toEqual(classes[i]);
    });
  });

  it("ignores case alike in characters, ranges and backreferences", () => {
    const rows = runPython(String.raw`
text = "".join(c for c in map(chr, range(0x20000)) if c.lower() != c or c.upper() != c)
def row(c):
    alike = re.findall(f"(?i){c}", text)
    assert c > "\u017f" or re.findall(f"(?i)[{c}-{c}]", text) == alike
    return [c, alike, [other for other in alike if re.match(r"(?i)(.)\1", c + other)]]
result = [row(c) for c in text]`);
    const cased = IntervalSet.of(...rows.map(([character]) => character.codePointAt(0)));
    const spelled = (set) => Array.from(set.intersect(cased), (code) => String.fromCodePoint(code));
    const own = rows.map(([character]) => {
      const set = IntervalSet.of(character.codePointAt(0));
      return [character, spelled(foldPythonCase(set)), spelled(SAME_LOWERCASE.close(set))];
    });
    expect(rows.length).toBeGreaterThan(2800);
    expect(own.filter((row, i) => JSON.stringify(row) !== JSON.stringify(rows[i]))).toEqual([]);
  });

  it("takes the same names for identifiers", () => {
    const names = ["", "_", "a1", "1a", "é", "a·", "·", "a²", "℘", "a-b", "a$", "名", "𐐀", "e\u0301", "\u0301"];
    expect(names.map(isPythonIdentifier)).toEqual(runPython("result = [name.isidentifier() for name in given]", names));
  });
});
