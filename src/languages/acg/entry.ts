import type { LanguageEntry } from "../../model/language.js";

export const ACG: LanguageEntry = {
  name: "acg",
  label: "ACG",
  extensions: [".acg"],
  claimsLists: "all",
  termSyntax: {
    arrow: "=>",
    linearArrow: "->",
    lambda: { open: "Lambda ", close: ". " },
    linearLambda: { open: "lambda ", close: ". " },
    pi: { open: "Π", colon: ":", close: ". " },
    quantifier: { open: "$ ", close: ". " },
    hasTightPrefixes: true,
    joinsLambdas: true,
  },
  gapKinds: [],
  load: async () => (await import("./front-end.js")).createFrontEnd,
  querySyntax: {
    synonyms: { "=>": "⇒" },
    arrows: ["⇒"],
  },
};
