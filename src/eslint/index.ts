import type { ESLint, Linter, Rule } from "eslint";
import manifest from "../../package.json" with { type: "json" };
import { RECOMMENDED_RULES, RULE_NAMES, type RuleName, severityOf } from "../lint/names.js";
import { createRule } from "./rule.js";

/** An ESLint plugin for flat configurations. */
interface Plugin extends ESLint.Plugin {
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    /** The five rules whose findings are proved. Each is an error, except that polynomial backtracking is a warning. */
    recommended: Linter.Config;
    /** Those, and the rules for likely mistakes as warnings. It gains each rule that a release adds. */
    all: Linter.Config;
  };
}

function configOf(name: string, rules: readonly RuleName[]): Linter.Config {
  const levels = rules.map((rule) => [`reglang/${rule}`, severityOf(rule) === "error" ? "error" : "warn"]);
  return { name: `reglang/${name}`, rules: Object.fromEntries(levels) };
}

/** The rules of `lint`, for ESLint. */
const plugin: Plugin = {
  meta: { name: "reglang", namespace: "reglang", version: manifest.version },
  rules: Object.fromEntries(RULE_NAMES.map((name) => [name, createRule(name)])) as Plugin["rules"],
  configs: { recommended: configOf("recommended", RECOMMENDED_RULES), all: configOf("all", RULE_NAMES) },
};
for (const config of Object.values(plugin.configs)) config.plugins = { reglang: plugin };

// `require` gives the plugin itself, so that a configuration which names it twice has one plugin. `.default` does too.
Object.defineProperty(plugin, "default", { value: plugin });

export default plugin;

/** @internal */
export { plugin as "module.exports" };
