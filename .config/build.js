// `npm run build`. Node 20 cannot run bundle.ts as it is, so this compiles it first.
import { exit, stderr } from "node:process";

try {
  const { build } = await import("esbuild");
  await build({
    entryPoints: [".config/bundle.ts"],
    outfile: ".cache/bundle.mjs",
    format: "esm",
    platform: "node",
    bundle: true,
    packages: "external",
  });
  await import("../.cache/bundle.mjs");
} catch (error) {
  const lacksPackage = /Cannot find package|Could not resolve "[^.]/.test(error.message);
  const cause = lacksPackage
    ? "its dependencies are not installed. Run `npm ci` in its folder first."
    : error.message;
  stderr.write(`Cannot build sigdoc: ${cause}\n`);
  exit(1);
}
