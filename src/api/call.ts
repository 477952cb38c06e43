import { resolve } from "node:path";
import { whereIs } from "../check/describe.js";
import { type Configuration, configure } from "../config/configuration.js";
import { OPTIONS, type OptionGroup, assertOptions } from "../config/option-table.js";
import { PATH, TEXT } from "../config/values.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import { SigdocError } from "./error.js";
import type { BuildOptions, CheckOptions } from "./types.js";

/**
 * Checks a caller's options as a flag's are, does the work, and gives its refusals their type.
 * `ownKeys` are options of this function alone, each some text.
 */
export async function call<Result>(
  given: BuildOptions | CheckOptions,
  groups: readonly OptionGroup[],
  work: (configuration: Configuration) => Promise<Result>,
  ownKeys: readonly string[] = [],
): Promise<Result> {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new SigdocError('the options must be an object, such as `{ inputs: ["src"] }`');
  }

  const { cwd: folder = ".", config, ...rest } = given;
  const own = Object.entries(rest).filter(
    ([key, value]) => ownKeys.includes(key) && value !== undefined,
  );
  const options = Object.fromEntries(
    Object.entries(rest).filter(([key]) => !ownKeys.includes(key)),
  );
  for (const [key, value] of [...Object.entries({ cwd: folder, config: config || "." }), ...own]) {
    const fault = (ownKeys.includes(key) ? TEXT : PATH).faultOf(value);
    if (fault !== undefined) {
      throw new SigdocError(`${quote(key)} ${fault}`);
    }
  }

  const cwd = resolve(folder);

  try {
    assertOptions(options, { noun: "option", nameOf: quote });
    const stray = Object.keys(options).find(
      (key) => !groups.some((group) => group === OPTIONS.get(key)?.group),
    );
    if (stray !== undefined) {
      throw new FatalError(`${quote(stray)} is no option of this function`);
    }

    return await work(await configure({ cwd, options, config, groups }));
  } catch (error) {
    if (!(error instanceof FatalError)) {
      throw error;
    }

    const where = error.place === undefined ? "" : `${whereIs(error.place, cwd)}: `;
    throw new SigdocError(where + error.message);
  }
}
