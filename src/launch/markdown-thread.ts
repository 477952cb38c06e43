// The thread that `compileAhead` starts. It gets texts, and answers with their templates.
import { parentPort, workerData } from "node:worker_threads";
import type * as Compiler from "../prose/compile/compile.js";
import { Scripts } from "./scripts.js";

function isCompiler(exports: unknown): exports is typeof Compiler {
  return typeof exports === "object" && exports !== null && "compileMarkdown" in exports;
}

const compiler = new Scripts(__dirname).load("markdown");
const texts: readonly string[] = workerData;

if (isCompiler(compiler)) {
  void Promise.all(texts.map((text) => compiler.compileMarkdown(text))).then((templates) =>
    parentPort?.postMessage(templates),
  );
}
