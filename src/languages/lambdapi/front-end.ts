import type { FrontEnd, Run } from "../../model/language.js";
import { createDedukti } from "../dedukti/front-end.js";
import { readLambdapiModule } from "./resolve/file.js";

export function createLambdapi(run: Run): FrontEnd {
  const { library } = run.frontEnd(createDedukti);

  return {
    startUnit: () => ({ read: (source) => void library.read(source, readLambdapiModule) }),
  };
}
