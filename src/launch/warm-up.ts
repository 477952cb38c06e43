// Runs the program on the arguments given, then saves the code that V8 compiled for it.
import { Scripts } from "./scripts.js";
import { tuneForShortRuns } from "./tuning.js";

tuneForShortRuns();
const scripts = new Scripts(__dirname);
process.on("exit", () => scripts.writeCaches());
scripts.load("program");
