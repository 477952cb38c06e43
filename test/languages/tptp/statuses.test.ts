import { expect, it } from "vitest";
import { verdictsIn } from "../../support/statuses.js";

const PROBLEM = "fof(given, axiom, p). fof(claim, conjecture, p).\n";
const NEGATION = "fof(no, negated_conjecture, ~p, inference(neg, [status(cth)], [claim])).\n";
const falseFrom = (parents: string) =>
  `cnf(end, plain, $false, inference(res, [status(thm)], [${parents}])).`;

it.each([
  ["has no derivation", "", "conjecture"],
  ["is negated, and no more", NEGATION, "conjecture"],
  ["is refuted", NEGATION + falseFrom("given, no"), "none-found"],
  ["is not what the refutation negates", NEGATION + falseFrom("given"), "conjecture"],
  ["is a premise of its own refutation", NEGATION + falseFrom("claim, no"), "conjecture"],
  [
    "is refuted by a lemma with no derivation",
    `${NEGATION}fof(step, lemma, p).${falseFrom("step, no")}`,
    "unknown",
  ],
])("tells the status of a conjecture that %s", async (_, derivation, verdict) => {
  expect((await verdictsIn({ "a.p": PROBLEM + derivation })).claim).toBe(verdict);
});
