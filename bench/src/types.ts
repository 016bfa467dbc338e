export interface Options {
  measures: string[];
  engines: string[];
  workloads: string[];
  rounds: number;
  /** How long each engine runs in one round. */
  roundMs: number;
  profile: boolean;
  write: boolean;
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

export interface Verdict {
  measure: string;
  target: string;
  figure: string;
  met: boolean;
}

export interface Result {
  title: string;
  timings: Timing[];
  verdicts: Verdict[];
  /** Whether the timings are shown as jobs a second. */
  asRate?: boolean;
}

export type Output = "bytes" | "string";

/** An engine's entry exports one for each template. Without `bytes`, its string is encoded. */
export interface Renderer {
  string(props: object): string | Promise<string>;
  bytes?(props: object): Uint8Array;
}

export type Measure = (options: Options) => Promise<Result>;
