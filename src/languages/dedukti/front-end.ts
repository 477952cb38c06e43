import type { FrontEnd, Run } from "../../model/language.js";
import { Library } from "../lambda-pi-modulo/library.js";
import { readDeduktiModule } from "./read-module.js";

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
