import type { LanguageEntry } from "../../model/language.js";
import { AXIOM } from "../kit/lambda-pi/gap-kinds.js";

export const DEDUKTI: LanguageEntry = {
  name: "dedukti",
  label: "Dedukti",
  extensions: [".dk"],
  companionFiles: ["lambdapi.pkg"],
  gapKinds: [AXIOM],
  termSyntax: {
    arrow: "->",
    lambda: { open: "", colon: " : ", close: " => " },
    pi: { open: "", colon: " : ", close: " -> " },
    bracketsDomains: true,
  },
  load: async () => (await import("./front-end.js")).createDedukti,
};
