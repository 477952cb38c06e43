// Prints a step of a repository's workflow as a shell script, for `.ci/package` to run.
import { readFileSync } from "node:fs";
import { argv, stdout } from "node:process";
import { parse } from "yaml";

const [repository, name] = argv.slice(2);
const { jobs } = parse(readFileSync(`${repository}/.github/workflows/sigdoc.yml`, "utf8"));
const { env = {}, run } = jobs.build.steps.find((step) => step.name === name);

const variables = Object.entries(env).map(
  ([key, value]) => `export ${key}='${value.replace("${{ github.workspace }}", repository)}'\n`,
);
stdout.write(variables.join("") + run);
