import("./chunk.ts");
