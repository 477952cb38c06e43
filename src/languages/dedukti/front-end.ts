import type { FrontEnd, LanguageEntry, Run } from "../../model/language.js";
import { moduleFrontEnd } from "../kit/lambda-pi/library.js";
import { readDeduktiModule } from "./resolve/file.js";

export function createFrontEnd(run: Run, language: LanguageEntry): FrontEnd {
  return moduleFrontEnd(run, { language, read: readDeduktiModule });
}
