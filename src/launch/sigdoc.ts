#!/usr/bin/env node
// This is bundled as CommonJS, which Node starts sooner than a module.
import { Scripts } from "./scripts.js";
import { tuneForShortRuns } from "./tuning.js";

tuneForShortRuns();
new Scripts(__dirname).load("program");
