((globalThis as { ran?: string[] }).ran ??= []).push("card v1");
