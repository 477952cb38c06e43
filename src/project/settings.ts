import { resolve } from "node:path";
import type { Settings } from "../model/project.js";

export const LEAST_WIDTH = 40;

export function defaultSettings(cwd: string): Settings {
  return {
    cwd,
    inputs: [cwd],
    out: resolve(cwd, "_site"),
    libraries: [],
    exclude: [],
    links: [],
    logic: [],
    proofFamilies: [],
    width: 80,
    layout: "pretty",
    fragments: false,
    types: true,
    publicOnly: false,
    force: false,
    css: [],
  };
}
