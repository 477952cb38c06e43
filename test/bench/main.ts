// `npm run bench` measures generated input, and `npm run bench -- FOLDER` a project.
import { resolve } from "node:path";
import { benchFolder, benchScaling, benchStartUp } from "./cold-build.js";
import { benchMarkdown } from "./markdown.js";
import { benchServe } from "./serve.js";

const [folder] = process.argv.slice(2);

if (folder === undefined) {
  benchStartUp();
  benchScaling();
  benchMarkdown();
  await benchServe();
  await import("./search.js");
} else {
  const path = resolve(process.env.INIT_CWD ?? "", folder);
  benchFolder(path);
  await benchServe(path);
}
