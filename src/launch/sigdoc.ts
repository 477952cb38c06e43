#!/usr/bin/env node
// This is bundled as CommonJS, which Node starts sooner than a module.
import { Scripts } from "./scripts.js";

new Scripts(__dirname).load("program");
