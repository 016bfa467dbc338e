const counted = globalThis as { runs?: number };
counted.runs = (counted.runs ?? 0) + 1;
export {};
