// The claims that can be made about a chain.
import type { Limits } from "../../../core/limits.js";
import type { Language } from "../../../language/language.js";
import { compareTransforms, type Transform } from "../../../language/transform.js";

/** What is claimed, and how a text that refutes it is found. */
export type Claim =
  | { readonly question: "never" | "always"; readonly pattern: Language }
  | { readonly question: "same-as"; readonly other: Transform }
  | { readonly question: "idempotent" | "reversible" };

/** Why a claim is false. */
export interface Witness {
  readonly input: string;
  readonly output: string;
  /** The output of the other chain, or of a second pass. */
  readonly otherOutput?: string;
  /** Another input with the same output. */
  readonly otherInput?: string;
}

/** The text that refutes a claim. `undefined` is a proof that it holds. */
export function refute(claim: Claim, chain: Transform, options: Limits & { input?: Language }): Witness | undefined {
  switch (claim.question) {
    case "never":
      return chain.findInput(claim.pattern, options);
    case "always":
      return chain.findInput(claim.pattern.not(), options);
    case "reversible": {
      const collision = chain.findCollision(options);
      return collision && { input: collision.inputs[0], output: collision.output, otherInput: collision.inputs[1] };
    }
    default: {
      const comparison = compareTransforms(
        chain,
        claim.question === "same-as" ? claim.other : chain.pipe(chain),
        options,
      );
      if (comparison.relation === "same") return undefined;
      return { input: comparison.input, output: comparison.left, otherOutput: comparison.right };
    }
  }
}
