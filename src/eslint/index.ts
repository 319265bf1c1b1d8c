import type { ESLint, Linter, Rule } from "eslint";
import manifest from "../../package.json" with { type: "json" };
import { RECOMMENDED_RULES, RULE_NAMES, type RuleName, severityOf } from "../lint/names.js";
import { createRule } from "./rule.js";

/** An ESLint plugin for flat configurations. */
interface Plugin extends ESLint.Plugin {
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    /** Every rule as an error, except that polynomial backtracking is a warning. */
    recommended: Linter.Config;
  };
}

const recommended: Linter.Config = {
  name: "reglang/recommended",
  rules: Object.fromEntries(
    RECOMMENDED_RULES.map((name) => [`reglang/${name}`, severityOf(name) === "error" ? "error" : "warn"]),
  ),
};

/** The rules of `lint`, for ESLint. */
const plugin: Plugin = {
  meta: { name: "reglang", namespace: "reglang", version: manifest.version },
  rules: Object.fromEntries(RULE_NAMES.map((name) => [name, createRule(name)])) as Plugin["rules"],
  configs: { recommended },
};
recommended.plugins = { reglang: plugin };

// `require` gives the plugin itself, so that a configuration which names it twice has one plugin. `.default` does too.
Object.defineProperty(plugin, "default", { value: plugin });

export default plugin;

/** @internal */
export { plugin as "module.exports" };
