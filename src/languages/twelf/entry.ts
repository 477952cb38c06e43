import type { LanguageEntry } from "../../model/language.js";

export const TWELF: LanguageEntry = {
  name: "twelf",
  label: "Twelf",
  extensions: [".elf", ".thm", ".quy"],
  claimsLists: "default",
  gapKinds: [],
  load: () => Promise.reject(new Error("Twelf has no front end yet")),
};
