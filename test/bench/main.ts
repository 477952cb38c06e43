// `npm run bench` measures generated input, and `npm run bench -- FOLDER` a project.
import { resolve } from "node:path";
import { benchFolder, benchScaling, benchStartUp } from "./cold-build.js";

const [folder] = process.argv.slice(2);

if (folder === undefined) {
  benchStartUp();
  benchScaling();
  await import("./search.js");
} else {
  benchFolder(resolve(process.env.INIT_CWD ?? "", folder));
}
