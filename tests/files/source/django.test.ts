import { expect, test } from "vitest";
import { foundInProject } from "../../support/files.js";

test("a list of URL patterns is a table, and its regexes are run as Django runs them", async () => {
  const text = `from django.urls import include, path, re_path
api = include("api")
urlpatterns = [
    path("a/<int:id>/", view), re_path(r"b$", view), re_path("^c$", include("c")), re_path("^d", view),
    path("e/", site.urls), path(route="f/", view=api), path(prefix, view),
]`;
  const { patterns, routeTables } = await foundInProject({ "urls.py": text });
  expect(patterns.map(({ uses }) => uses)).toEqual([["whole"], ["first"], ["first"]]);
  const [{ routes, unresolved }] = routeTables;
  expect(routes.map(({ path, passesOn }) => [path.source ?? path, passesOn])).toEqual([
    ["a/<int:id>/", false],
    ["b$", false],
    ["^c$", true],
    ["^d", false],
    ["e/", true],
    ["f/", true],
  ]);
  expect(unresolved.map(({ start, end }) => text.slice(start, end))).toEqual(["prefix"]);
});

test("validators and fields search", async () => {
  const text = `import re
from django import forms
from django.core import validators
validators.RegexValidator("a", flags=re.I); forms.RegexField(regex="b"); validators.RegexValidator(re.compile("c"))
class Name(validators.RegexValidator):
    regex = "d"
    flags = re.ASCII`;
  const { patterns, unresolved } = await foundInProject({ "a.py": text });
  expect(patterns.map(({ source, flags }) => source + flags)).toEqual(["ai", "b", "c", "da"]);
  expect(patterns).toMatchObject(
    Array(4).fill({ uses: ["first"], escape: { reason: expect.stringContaining("Django") } }),
  );
  expect(unresolved).toEqual([]);
});
