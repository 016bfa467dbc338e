// Loaded into a command with `--import`. It tells the harness the command's CPU time, on a descriptor of its own.
import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { cpuTime } from "../cpu.js";

if (isMainThread) process.on("exit", () => writeSync(3, String(cpuTime())));
