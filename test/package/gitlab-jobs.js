// Prints the manual's GitLab jobs as one shell script, for `.ci/package` to run.
import { readFileSync } from "node:fs";
import { stdout } from "node:process";
import { parse } from "yaml";

const manual = readFileSync(`${import.meta.dirname}/../../site/ci.md`, "utf8");
const jobs = parse(/## GitLab.*?```yaml\n(.*?)```/s.exec(manual)[1]);
const lines = [...jobs.default.before_script, ...jobs.check.script, ...jobs.publish.script];
stdout.write(lines.join("\n"));
