#!/usr/bin/env node
// This is bundled as CommonJS, which Node starts sooner than a module.
import { startProgram } from "./program.js";

startProgram(__dirname);
