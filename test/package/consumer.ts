// A user's program. `.ci/package` compiles it against the installed package, and runs it.
import { type BuildResult, type Problem, SigdocError, build, check } from "sigdoc";

function insist(holds: boolean, what: string): void {
  if (!holds) {
    throw new Error(`expected that ${what}`);
  }
}

const built: BuildResult = await build({ inputs: ["stlc"], out: "from-api" });
insist(built.ok && built.files.includes("safety.html"), "the sample builds");

const checked = await check({ inputs: ["stlc"], forbid: ["no-totality"] });
const problems: readonly Problem[] = checked.diagnostics;
insist(!checked.ok && problems[0]?.code === "forbidden-no-totality", "the sample's gap is found");

// @ts-expect-error The types must be real ones, which know that a width is a number.
const refusal: unknown = await build({ width: "wide" }).catch((error: unknown) => error);
insist(refusal instanceof SigdocError, "a bad option is a SigdocError");
