((globalThis as { ran?: string[] }).ran ??= []).push("shop v1");
