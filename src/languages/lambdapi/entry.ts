import type { LanguageEntry } from "../../model/language.js";

export const LAMBDAPI: LanguageEntry = {
  name: "lambdapi",
  label: "Lambdapi",
  extensions: [".lp"],
  gapKinds: [],
  load: () => Promise.reject(new Error("Lambdapi has no front end yet")),
};
