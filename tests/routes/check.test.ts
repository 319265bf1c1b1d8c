import { expect, test } from "vitest";
import { checkEachRoute, findRouteOverlaps } from "../../src/routes/check.js";
import { routeOfLine } from "../../src/routes/list.js";
import { readRoute } from "../../src/routes/read.js";

const tableOf = (...lines: string[]) =>
  lines.map((line) => {
    const route = routeOfLine(line, "generic");
    return { ...route, passesOn: line.endsWith(" next"), paths: readRoute(route, "generic").outcome };
  });
const shadowers = (...lines: string[]) => Array.from(checkEachRoute(tableOf(...lines)), (report) => report.shadowedBy);

test("a route competes only with those that answer its method", () => {
  const lines = ["GET /u/:id", "POST /u/me", "GET /u/me", "HEAD /u/me", "/u/:id", "PUT /u/me"];
  expect(shadowers(...lines)).toEqual([undefined, undefined, [0], [0], undefined, [4]]);
});

test("a route that passes a request on shadows nothing, and can itself be shadowed", () => {
  expect(shadowers("/* next", "/:a", "/b next")).toEqual([undefined, undefined, [1]]);
});

test("routes overlap only on a method that both answer", () => {
  const pairs = [...findRouteOverlaps(tableOf("GET /u/me", "POST /u/me", "GET /u/:id"))];
  expect(pairs).toEqual([{ left: 0, right: 2, example: "/u/me" }]);
});
