import type { ServerResponse } from "node:http";
import type { Context } from "hono";

export interface Options {
  measures: string[];
  engines: string[];
  workloads: string[];
  rounds: number;
  /** How long each engine runs in one round. */
  roundMs: number;
  /** The commit that the measure `release` compares with. */
  release: string;
  profile: boolean;
  write: boolean;
  resume: boolean;
}

/** Something to time, in a process of its own. */
export interface Contender {
  name: string;
  /** Does the job `count` times, and gives the milliseconds that took. */
  time(count: number): Promise<number>;
  close(): Promise<void>;
}

/** Each contender's median time for one job, in milliseconds. */
export interface Timing {
  label: string;
  medians: Map<string, number>;
}

/** A row of the summary. */
export interface Figure {
  measure: string;
  value: string;
}

export interface Result {
  title: string;
  timings: Timing[];
  figures: Figure[];
}

export type Output = "bytes" | "string";

/** Whether a few of the generated texts go beyond ASCII, or none does. */
export type Data = "mixed" | "ascii";

/** What a renderer's process is to time. */
export interface Job {
  workload: string;
  output: Output;
  data?: Data;
  /** The Node to run it with, if not the harness's own. */
  node?: string;
}

/**
 * An engine's entry exports one for each template, or a function that loads one.
 * Without `bytes`, its string is encoded. Without `send`, its string is given to `response.end()`, and without
 * `respond`, to Hono's `c.html()`.
 */
export interface Renderer {
  string(props: object): string | Promise<string>;
  bytes?(props: object): Uint8Array | Promise<Uint8Array>;
  send?(response: ServerResponse, props: object): Promise<void>;
  respond?(c: Context, props: object): Response | Promise<Response>;
}

export type Measure = (options: Options) => Promise<Result>;
