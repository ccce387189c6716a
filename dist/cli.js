#!/usr/bin/env node
import { runCli } from './core/index.js';

await runCli(process.argv.slice(2));
