// The kinds of data file whose own documentation says where their patterns are and what runs them. No other part of
// `data/` names a dialect.
import { type Engine, type Field, inSchemas, type KnownFile, under } from "./fields.js";
import { matcherValues, renovateRegex, slashedValue } from "./pieces.js";
import { schemasOfOpenApi } from "./schema.js";
import { childrenOf, hasKey, itemsOf, mapsAt, textUnder, valueUnder } from "./select.js";
import type { DataMap } from "./tree.js";

/** The engine of JSON Schema: ECMAScript, unanchored. */
export const SCHEMA_ENGINE: Engine = {
  dialect: "js",
  use: "first",
  reads: "test",
  preferred: { flags: "u", warning: "is invalid with the u flag, so Ajv rejects this schema" },
  whyAssumed: "a validator may use the engine of its own language",
};
const GO_TEST: Engine = { dialect: "go", use: "first", reads: "test" };
const GO_FIRST: Engine = { dialect: "go", use: "first", reads: "anything" };
const GO_ALL: Engine = { dialect: "go", use: "all", reads: "anything" };
const GO_WHOLE: Engine = { dialect: "go", use: "whole", reads: "test" };
const PYTHON_TEST: Engine = { dialect: "python", use: "first", reads: "test" };

/** Prometheus 3 compiles `^(?s:…)$`, and a replacement may read any group. The operator spells the keys in its own way. */
const RELABELING: Field = {
  valuesIn: under(
    "**.relabel_configs|metric_relabel_configs|write_relabel_configs|alert_relabel_configs|relabelings|metricRelabelings|relabelingConfigs|writeRelabelConfigs|alertRelabelings",
    "regex",
  ),
  engine: { dialect: "go", use: "whole", reads: "anything", flags: "s" },
};

const RENOVATE_NAMES = /^(?:renovate\.json[5c]?|\.renovaterc(?:\.json[5c]?)?)$/;
const RENOVATE_BARE = "fileMatch|matchPackagePatterns|excludePackagePatterns|matchDepPatterns|excludeDepPatterns";
const RENOVATE_SLASHED =
  /^(?:match(?!Strings|Jsonata|\w+Patterns)[A-Z]\w*|managerFilePatterns|allowedVersions|baseBranch(?:es|Patterns))$/;

/** A reference to another pattern, such as `%{IP:client}`, marks grok, in a file of any kind. */
export const GROK = { kind: "a file of grok patterns", engine: "grok", mark: /%\{[A-Z][A-Z\d_]+(?::[^{}]*)?\}/ };

/** A document is of the first kind that recognises it. */
export const KNOWN_FILES: readonly KnownFile[] = [
  {
    kind: "a JSON Schema",
    source: "https://json-schema.org/draft/2020-12/json-schema-core, under Regular Expressions",
    // Any other file may also name its `$schema`.
    recognises: (document) => /\/json-schema\.org\//.test(textUnder(document, "$schema")),
    fields: [{ valuesIn: inSchemas((document) => [document]), engine: SCHEMA_ENGINE }],
  },
  {
    kind: "an OpenAPI document",
    source: "https://spec.openapis.org/oas/v3.0.3, under Schema Object",
    recognises: (document) => /^\d/.test(textUnder(document, "openapi") + textUnder(document, "swagger")),
    fields: [{ valuesIn: inSchemas(schemasOfOpenApi), engine: SCHEMA_ENGINE }],
  },
  {
    kind: "a Kubernetes object",
    source: "kubernetes/apiextensions-apiserver, pkg/apiserver/schema/validation.go, which calls regexp.Compile",
    recognises: (document) => hasKey(document, "apiVersion") && hasKey(document, "kind"),
    fields: [
      { valuesIn: inSchemas((document) => mapsAt(document, "**.openAPIV3Schema")), engine: GO_TEST },
      RELABELING,
    ],
    isOpen: true,
  },
  {
    kind: "a Prometheus configuration",
    source: "https://prometheus.io/docs/prometheus/latest/configuration/configuration/, under relabel_config",
    recognises: (document) => hasKey(document, "scrape_configs", "rule_files", "remote_write", "alerting"),
    fields: [RELABELING],
  },
  {
    kind: "an Alertmanager configuration",
    source: "https://prometheus.io/docs/alerting/latest/configuration/, under <regex> and <matcher>",
    recognises: (document) => hasKey(document, "route", "inhibit_rules") && hasKey(document, "receivers"),
    fields: [
      {
        valuesIn: (document) => mapsAt(document, "**.match_re|source_match_re|target_match_re").flatMap(childrenOf),
        engine: GO_WHOLE,
      },
      { valuesIn: under("**", "matchers|source_matchers|target_matchers"), engine: GO_WHOLE, piecesOf: matcherValues },
    ],
  },
  {
    kind: "a pre-commit configuration",
    source: "https://pre-commit.com/, under Regular expressions and pygrep",
    recognises: (document, name) =>
      /^\.pre-commit-(?:config|hooks)\.ya?ml$/.test(name) || mapsAt(document, "repos.hooks").length > 0,
    fields: ["", "repos.hooks"].flatMap((path): Field[] => [
      { valuesIn: under(path, "files|exclude"), engine: PYTHON_TEST },
      ...["", "i", "ms", "ims"].map((flags) => ({
        valuesIn: under(path, "entry", (hook) => pygrepFlags(hook) === flags),
        // pygrep searches bytes, on which classes know only ASCII.
        engine: { ...PYTHON_TEST, reads: "span" as const, flags: `a${flags}` },
      })),
    ]),
  },
  {
    kind: "a Renovate configuration",
    source: "https://docs.renovatebot.com/string-pattern-matching/ and /modules/manager/regex/",
    recognises: (document, name) =>
      RENOVATE_NAMES.test(name) || /\/renovate-schema\.json$/.test(textUnder(document, "$schema")),
    fields: [
      {
        valuesIn: under("**", "matchStrings", (manager) => textUnder(manager, "customType") !== "jsonata"),
        engine: GO_ALL,
        piecesOf: renovateRegex,
      },
      { valuesIn: under("**", "extractVersion|versionCompatibility"), engine: GO_FIRST, piecesOf: renovateRegex },
      { valuesIn: under("**", RENOVATE_BARE), engine: GO_TEST, piecesOf: renovateRegex },
      {
        valuesIn: under("**", "versioning|versioningTemplate"),
        engine: GO_FIRST,
        piecesOf: (string) => (string.part.value.startsWith("regex:") ? renovateRegex(string, "regex:".length) : []),
      },
      {
        valuesIn: (document) =>
          mapsAt(document, "**").flatMap(({ entries }) =>
            [...entries].flatMap(([key, { value }]) => (RENOVATE_SLASHED.test(key) ? value : [])),
          ),
        engine: GO_TEST,
        piecesOf: slashedValue,
      },
    ],
  },
  {
    kind: "a gitleaks configuration",
    source: "https://github.com/gitleaks/gitleaks, under Configuration",
    recognises: (document, name) =>
      /gitleaks.*\.toml$/.test(name) ||
      /gitleaks/i.test(textUnder(document, "title")) ||
      mapsAt(document, "rules").some((rule) => hasKey(rule, "secretGroup")),
    fields: [
      { valuesIn: under("rules", "regex"), engine: GO_ALL },
      { valuesIn: under("rules", "path"), engine: GO_TEST },
      { valuesIn: under("**.allowlist|allowlists", "regexes|paths"), engine: GO_TEST },
    ],
  },
  {
    kind: "a TextMate grammar",
    source: "the TextMate manual, under Language Grammars and Regular Expressions",
    recognises: (document, name) =>
      /\.tmLanguage\./i.test(name) || (hasKey(document, "scopeName") && hasKey(document, "patterns", "repository")),
    fields: [
      {
        valuesIn: under("**", "match|begin|end|while|firstLineMatch|foldingStartMarker|foldingStopMarker"),
        engine: "Oniguruma",
      },
    ],
  },
  {
    kind: "a file of Semgrep rules",
    source: "https://semgrep.dev/docs/writing-rules/rule-syntax",
    recognises: (document) => mapsAt(document, "rules").some((rule) => hasKey(rule, "id") && hasKey(rule, "languages")),
    fields: [
      {
        valuesIn: under("**", "pattern|pattern-not|pattern-inside|pattern-not-inside"),
        engine: "Semgrep's matcher of code",
      },
      { valuesIn: under("**", "pattern-regex|pattern-not-regex|regex"), engine: "PCRE2" },
    ],
  },
  {
    kind: "a file with Prometheus's relabeling",
    source: "https://prometheus.io/docs/prometheus/latest/configuration/configuration/, under relabel_config",
    recognises: (document) => RELABELING.valuesIn(document).length > 0,
    fields: [RELABELING],
    isOpen: true,
  },
];

/** The flags that a hook's arguments give pygrep, or `undefined` for a hook of another language. */
function pygrepFlags(hook: DataMap): string | undefined {
  if (textUnder(hook, "language") !== "pygrep") return undefined;
  const has = (flag: RegExp) =>
    itemsOf(valueUnder(hook, "args")).some((each) => each.kind === "string" && flag.test(each.part.value));
  return (has(/^(?:-i|--ignore-case)$/) ? "i" : "") + (has(/^--multiline$/) ? "ms" : "");
}
