import type { Diagnostic } from "./compile-error.ts";

/** The plugin's `warnings` option: what to do with each code that should not be a warning. */
export type WarningLevels = Readonly<Record<string, "off" | "error">>;

/** Whether the file belongs to an installed package. The project itself may lie below a `node_modules`. */
export function isInstalled(filename: string, root: string): boolean {
  const [file, folder] = [filename, root].map((path) => path.replaceAll("\\", "/")) as [string, string];
  return /(?:^|\/)node_modules\//.test(file.startsWith(`${folder}/`) ? file.slice(folder.length) : file);
}

/** How a project reports a warning. Its author cannot mend an installed package, so those give none. */
export function warningLevel(
  { code, filename }: Pick<Diagnostic, "code" | "filename">,
  root: string,
  levels: WarningLevels = {},
): "off" | "warning" | "error" {
  return isInstalled(filename, root) ? "off" : (levels[code] ?? "warning");
}
