export function ran(name: string): void {
  ((globalThis as { ran?: string[] }).ran ??= []).push(name);
}
