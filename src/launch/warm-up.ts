// Runs the program on the arguments given, then saves the code that V8 compiled for it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CODE_CACHE, startProgram } from "./program.js";

const script = startProgram(__dirname);
process.on("exit", () => writeFileSync(join(__dirname, CODE_CACHE), script.createCachedData()));
