import { expect, test } from "vitest";
import { reglang, reglangJson } from "../../../support/command.js";

const statuses = async (stdin: string, ...args: string[]) =>
  (await reglangJson(["check", ...args], { stdin })).map(({ status }) => status[0]).join("");

test.each([
  ["/users/:id\n/users/me", "rs"],
  ["/users/{id}\n/users/me\n/users/me/posts", "rsr"],
  ["/users/<int:id>\n/users/me\n/users/7", "rrs"],
  ["/users\n/users/me\n/about/\n/about/us", "rrrr"],
  ["^/users/\\d+$\n/users/<int:id>\n/users/:id", "rsr"],
  ["# books\nGET /books/:id one(id: Int)\nPOST /books/new add\nGET /books/new form", "rrs"],
  ['["/a/:id", "/a/b"]', "rs"],
  ["/a/<year:y>\n/a/b", "ur"],
])("--routes on %j", async (list, expected) => {
  expect(await statuses(list, "--routes")).toBe(expected);
});

test("only a named router ignores case and a trailing slash", async () => {
  expect(await statuses("/a\n/A/", "--routes")).toBe("rr");
  expect(await statuses("/a\n/A/", "--router", "express5")).toBe("rs");
});

test("without --routes, a list that looks like routes gets a hint, and a list of patterns does not", async () => {
  const stderrOf = async (stdin) => (await reglang(["check"], { stdin })).stderr;
  for (const list of ["/a\n/users/:id", "GET /a", "users/<int:id>/x", '["/a/{id}"]'])
    expect(await stderrOf(list)).toContain("give --routes");
  for (const list of ["^/a/(?P<id>\\d+)$", "<[a-z]+>", "a/b{2}", "https?://:a"]) expect(await stderrOf(list)).toBe("");
});

const shadowedLines = async (name: string, lines: string[], ...args: string[]) =>
  (await reglangJson(["check", name, ...args], { files: { [name]: lines.join("\n") } }))
    .filter(({ status }) => status === "shadowed")
    .map(({ line }) => line);

test("Express's routes compete by method and by router, and not after next()", async () => {
  const lines = [
    "import express from 'express'; const app = express(); const other = express.Router();",
    "app.all('*', (request, response, next) => next());",
    "app.get('/users/:id', one);",
    "app.post('/users/me', two);",
    "other.get('/users/me', three);",
    "app.get('/Users/me/', four);",
    "app.get(/^\\/users\\/\\d+$/, five);",
  ];
  expect(await shadowedLines("app.js", lines)).toEqual([6, 7]);
});

test("Django's path stands beside re_path, and an include hides nothing", async () => {
  const lines = [
    "from django.urls import include, path, re_path",
    "urlpatterns = [path('users/', include('users.urls')),",
    "  path('users/<str:name>/', a),",
    "  re_path(r'^users/new/$', b),",
    "  re_path(r'^posts/', c),",
    "  path('posts/<int:id>', d)]",
  ];
  expect(await shadowedLines("urls.py", lines)).toEqual([4, 6]);
});

test("a router that is made elsewhere is read only once it is named as Express", async () => {
  const stdin = 'export default (app) => app.get("/:id", f).get("/me", g);';
  expect((await reglang(["check", "--format", "js"], { stdin })).stderr).toMatch(/2 routes .* give --router/);
  expect(await statuses(stdin, "--format", "js", "--router", "express5")).toBe("rs");
});
