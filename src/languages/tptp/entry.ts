import type { LanguageEntry } from "../../model/language.js";

export const TPTP: LanguageEntry = {
  name: "tptp",
  label: "TPTP",
  extensions: [".p", ".ax", ".tptp"],
  gapKinds: [],
  load: () => Promise.reject(new Error("TPTP has no front end yet")),
};
