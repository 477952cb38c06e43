import type { FrontEnd, Run } from "../../model/language.js";
import { Library } from "../kit/lambda-pi/library.js";
import { readDeduktiModule } from "./resolve/file.js";

export interface DeduktiFrontEnd extends FrontEnd {
  /** Lambdapi's front end uses it too, since a Lambdapi file may require a Dedukti one. */
  readonly library: Library;
}

export function createDedukti(run: Run): DeduktiFrontEnd {
  const library = new Library(run);

  return {
    library,
    startUnit: () => ({ read: (source) => void library.read(source, readDeduktiModule) }),
    finish() {
      library.linked.finish();
      library.classifier.finish();
    },
  };
}
