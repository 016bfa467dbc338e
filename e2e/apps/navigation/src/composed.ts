((globalThis as { ran?: string[] }).ran ??= []).push("composed v1");
