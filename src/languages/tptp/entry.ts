import type { LanguageEntry } from "../../model/language.js";
import { CONJECTURE } from "./kinds.js";

const STATEMENT = /(?:^|\*\/)[ \t]*(?:(?:cnf|fof|tcf|tff|thf|tpi)\s*\(|include\s*\(\s*')/m;
const NOT_A_COMMENT = /^[ \t]*[^%\s]/m;

/** Pascal, gnuplot and Python's pickles use `.p` too, and assembly `.s`. One statement is enough. */
function recognises(text: string, extension: string): boolean {
  if (extension === ".s") {
    return STATEMENT.test(text) || text.includes("SZS status");
  }

  return extension !== ".p" || STATEMENT.test(text) || !NOT_A_COMMENT.test(text);
}

export const TPTP: LanguageEntry = {
  name: "tptp",
  label: "TPTP",
  extensions: [".p", ".ax", ".tptp", ".s", ".tstp"],
  outputExtensions: [".s", ".tstp"],
  recognises,
  gapKinds: [CONJECTURE],
  termSyntax: {
    arrow: ">",
    lambda: { open: "^ [", colon: ": ", close: "] : " },
    pi: { open: "!> [", colon: ": ", close: "] : " },
    quantifier: { open: "$ [", colon: ": ", close: "] : " },
    bracketsArguments: true,
    hasTightBinders: true,
  },
  load: async () => (await import("./front-end.js")).createFrontEnd,
  querySyntax: {
    synonyms: { ">": "→" },
    silentMarks: ["@"],
    quotedNames: [
      { open: "'", close: "'", mustEndWord: true },
      { open: '"', close: '"' },
    ],
    domainSeparators: ["*"],
    variableLists: [{ open: "[", close: "]", beforeBody: ":" }],
  },
};
