import fc from "fast-check";
import { pathToRegexp as pathToRegexp9 } from "path-to-regexp";
import pathToRegexp0 from "path-to-regexp-0";
import { pathToRegexp as pathToRegexp8 } from "path-to-regexp-8";
import { expect, test } from "vitest";
import { compare } from "../../src/language/compare.js";
import { Language } from "../../src/language/language.js";
import { routeOfLine } from "../../src/routes/list.js";
import { ROUTE_SYNTAXES, readRoute, syntaxOf } from "../../src/routes/read.js";
import { fuzzSettings } from "../support/fuzz.js";

const outcomeOf = (syntax, path, rest = {}) => readRoute({ router: "generic", path, ...rest }, syntax).outcome;

const templates = (segments: string[]) =>
  fc
    .tuple(fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 }), fc.constantFrom("", "/"))
    .map(([chosen, end]) => chosen.join("") + end);
const settings = fc.record({ strict: fc.boolean(), caseSensitive: fc.boolean() });
const COMMON = ["/a", "/Me", "/v1.0", "/:id", "/u-:id", "/:a-:b", "/:name.:ext", "/:id.json", "/:a-to-:b", "/a\\:b"];

/** The route and the router's own pattern are proved to agree on every path. */
function expectSamePaths(syntax, template, options, regexp: RegExp) {
  const expected = Language.from(regexp).and(ROUTE_SYNTAXES[syntax].paths);
  expect(compare(outcomeOf(syntax, template, options), expected), template).toMatchObject({ relation: "equivalent" });
}

test("Express 4's templates match what path-to-regexp 0.1 matches", () => {
  const segments = [...COMMON, "/*", "*", "/:id?", "/:id(\\d+)", "/:p(*)", "/:p*", "/ab?c", "/(a|b)+", "/f.:ext?"];
  fc.assert(
    fc.property(templates(segments), settings, (template, options) => {
      // After a dot or a group, the library miscounts where a later separator starts.
      fc.pre(!/(?:\.(?!:)|\/\().*-:/.test(template));
      const regexp = pathToRegexp0(template, [], { strict: options.strict, sensitive: options.caseSensitive });
      expectSamePaths("express4", template, options, regexp);
    }),
    fuzzSettings(150),
  );
});

test("Express 5's templates match what path-to-regexp 8 matches", () => {
  const segments = [...COMMON, "/*rest", "{/:id}", "/f{.:ext}", "{/a{/:b}}", '/:"a b"'];
  fc.assert(
    fc.property(templates(segments), settings, (template, { strict, caseSensitive }) => {
      fc.pre(!/\*.*\*/.test(template));
      // Express drops a template's trailing slashes before it compiles it.
      const given = strict ? template : template.replace(/\/+$/, "");
      const { regexp } = pathToRegexp8(given, { trailing: !strict, sensitive: caseSensitive });
      expectSamePaths("express5", template, { strict, caseSensitive }, regexp);
    }),
    fuzzSettings(150),
  );
});

test("a generic template matches what path-to-regexp 9 matches, where case and a trailing slash count", () => {
  fc.assert(
    fc.property(templates(["/a", "/Me", "/v1.0", "/:id", "/u-:id", "{/:id}", "/*rest"]), (template) => {
      fc.pre(!/\*.*\*/.test(template));
      expectSamePaths("generic", template, {}, pathToRegexp9(template, { trailing: false, sensitive: true }).regexp);
    }),
    fuzzSettings(60),
  );
});

test.each([
  ["django", "users/<int:id>/", ["users/12/"], ["users/me/", "users/12", "/users/12/", "Users/1/"]],
  ["django", "<slug:s>.<a>/<path:p>", ["a-_.x/y/z"], ["é.x/y", "a.x/"]],
  ["django", "a+(b)/:c", ["a+(b)/:c"], ["aab/c"]],
  ["generic", "/u/{id}/<int:n>/<x>", ["/u/a/1/b"], ["/u/a/b/c", "/u/a/1/b/"]],
  ["generic", "/u/{id:[0-9]{2}}/{n:int}", ["/u/12/3"], ["/u/1/3", "/u/12/x"]],
  ["generic", "/f/{path...}", ["/f/", "/f/a/b"], ["/f"]],
  ["generic", "/u/:id(\\d+)/:tab?", ["/u/1", "/u/1/a"], ["/u/a"]],
  ["generic", "/jobs/{id}:cancel", ["/jobs/1:cancel"], ["/jobs/1x"]],
  ["generic", "/c++/a.b", ["/c++/a.b"], ["/c++/axb", "/c++/a.b/c"]],
])("%s reads %s", (syntax, template, matched, others) => {
  const paths = outcomeOf(syntax, template) as Language;
  expect([...matched, ...others].filter((path) => paths.matches(path))).toEqual(matched);
});

test("Django matches a regex that ends in $ against the whole path, but searches for one that leads to other routes", () => {
  const path = { dialect: "python", source: "a/$", flags: "" };
  expect((outcomeOf("django", path) as Language).matches("ba/")).toBe(false);
  expect((outcomeOf("django", path, { passesOn: true }) as Language).matches("ba/")).toBe(true);
  expect((outcomeOf("django", "a/", { passesOn: true }) as Language).matches("a/b")).toBe(true);
});

test.each([
  ["django", "<yyyy:year>/", "UnsupportedError"],
  ["django", "<int: id>", "PatternError"],
  ["express5", "/:id?", "PatternError"],
  ["express5", "/{a", "PatternError"],
  ["express5", "/:a:b", "PatternError"],
  ["express5", "/*a/x/*b", "UnsupportedError"],
  ["generic", "/:id/(a|b)", "UnsupportedError"],
])("%s refuses %s", (syntax, template, name) => {
  expect(outcomeOf(syntax, template)).toMatchObject({ name, source: template });
});

test("Express is version 5 unless a template needs 4", () => {
  const version = (...paths) => syntaxOf(paths.map((path) => ({ router: "express", path })));
  expect([version("/:id", "/*all"), version("/:id", "*"), version("/:id?")]).toEqual([
    "express5",
    "express4",
    "express4",
  ]);
});

test.each([
  ["get /a/:id  shop.one(id: Int)", { method: "GET", path: "/a/:id" }],
  ["/about/", { path: "/about/" }],
  ["POST ^/a/(?P<id>\\d+)$", { method: "POST", path: { source: "^/a/(?P<id>\\d+)$" } }],
  ["/a/(?:new|edit)", { path: { source: "/a/(?:new|edit)" } }],
  ["/a/\\p{L}[^ ]", { path: { source: "/a/\\p{L}[^ ]" } }],
  ["/^\\/a$/i", { path: { source: "^\\/a$", flags: "i" } }],
])("the line %s", (line, route) => {
  expect(routeOfLine(line, "generic")).toMatchObject(route);
});
