import { type Dirent, existsSync, readdirSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { API, ParsedCommandLine } from "typescript/async";
import { withSlashes } from "#check";

/** What one `tsconfig.json` checks. Paths are absolute, with slashes. */
export interface Project {
  folder: string;
  /** Missing where the folder has no `tsconfig.json`. */
  config?: { file: string; parsed: ParsedCommandLine };
  /** Its `.tidos` files, before `exclude`. A config need not name them. */
  components: string[];
  /** The folders in it that are projects of their own. */
  nested: string[];
}

const configNames = ["tsconfig.json", "jsconfig.json"];

/** The project around `start`, or those that it refers to if it has no files of its own. */
export async function findProjects(api: API, start: string): Promise<Project[]> {
  const file = findConfig(start);
  const root = file ? posix.dirname(file) : withSlashes(start);
  const projects = file ? await readProjects(api, file, new Set()) : [{ folder: root, components: [], nested: [] }];
  const owners = new Map<string, Project>();
  // Where a browser's project and a server's share a folder, the one that names tidos has the components.
  const namesTidos = ({ config }: Project): number =>
    Number(/"tidos(\/env)?"/.test(JSON.stringify(config?.parsed.raw ?? "")));
  for (const project of projects.toSorted((a, b) => namesTidos(b) - namesTidos(a))) {
    for (const name of project.config?.parsed.fileNames ?? []) {
      for (let folder = posix.dirname(name); !owners.has(folder); folder = posix.dirname(folder))
        owners.set(folder, project);
    }
    if (!owners.has(project.folder)) owners.set(project.folder, project);
  }
  assignComponents(root, projects[0]!, owners);
  return projects;
}

function findConfig(folder: string): string | undefined {
  const found = configNames.map((name) => join(folder, name)).find((file) => existsSync(file));
  if (found) return withSlashes(found);
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder
    ? undefined
    : findConfig(dirname(folder));
}

async function readProjects(api: API, file: string, seen: Set<string>): Promise<Project[]> {
  seen.add(file);
  const parsed = await api.parseConfigFile(file);
  const referenced: Project[] = [];
  for (const { path } of parsed.fileNames.length === 0 ? (parsed.projectReferences ?? []) : []) {
    const target = path.endsWith(".json") ? path : `${path}/tsconfig.json`;
    if (!seen.has(target) && existsSync(target)) referenced.push(...(await readProjects(api, target, seen)));
  }
  return referenced.length > 0
    ? referenced
    : [{ folder: posix.dirname(file), config: { file, parsed }, components: [], nested: [] }];
}

/** A component belongs to the project whose TypeScript is nearest. A folder with its own config is skipped. */
function assignComponents(folder: string, outer: Project, owners: Map<string, Project>, isRoot = true): void {
  const entries = readableEntries(folder);
  if (!isRoot && !owners.has(folder) && entries.some(({ name }) => configNames.includes(name))) {
    outer.nested.push(folder);
    return;
  }
  const owner = owners.get(folder) ?? outer;
  for (const entry of entries) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) assignComponents(path, owner, owners, false);
    else if (entry.name.endsWith(".tidos") && existsSync(path)) owner.components.push(path);
  }
}

/** A project may hold a folder that its user cannot read, such as a database's. */
function readableEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
