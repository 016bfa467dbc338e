import type { Compound, Part, Selector } from "./selector.ts";

/**
 * Whose element a compound means: any of the file's `own`, an outermost one (`root`), the page's `shell`, or anyone's
 * (`global`). It is `mixed` if that differs between the alternatives of a list.
 */
export type Owner = "own" | "root" | "shell" | "global" | "mixed";

export interface Traits {
  owner: Owner;
  /** The tag names it could match. `*` stands for all. */
  tags: string[];
  namesClass: boolean;
  /** One of its alternatives is the shell. */
  includesShell: boolean;
  /** It is `&` or `:scope`, so an outer rule has tested its element already. */
  isInherited: boolean;
  /** The `:is()` or `:where()` whose alternatives differ, and so each need a marker of their own. */
  uneven: Part | undefined;
}

/** What `&` and `:scope` stand for. At the top level, neither is set. */
export interface Surroundings {
  parent?: Traits | undefined;
  scope?: Traits | undefined;
}

export const anyTag: string[] = ["*"];

const plain: Traits = {
  owner: "own",
  tags: anyTag,
  namesClass: false,
  includesShell: false,
  isInherited: false,
  uneven: undefined,
};

export const shellTraits: Traits = { ...plain, owner: "shell", includesShell: true };

export function traitsOf(compound: Compound, around: Surroundings): Traits {
  return (compound.traits ??= findTraits(compound.parts, around));
}

/** The traits of the elements that a selector list matches. */
export function subjectTraits(selectors: Selector[], around: Surroundings): Traits {
  const all = selectors.map((selector) => traitsOf(selector.at(-1)!, around));
  const { owner } = all[0]!;
  return {
    ...plain,
    owner: all.every((traits) => traits.owner === owner) ? owner : "mixed",
    tags: all.some(({ tags }) => tags === anyTag) ? anyTag : [...new Set(all.flatMap(({ tags }) => tags))],
    namesClass: all.some((traits) => traits.namesClass),
    includesShell: all.some((traits) => traits.includesShell),
  };
}

function findTraits(parts: Part[], around: Surroundings): Traits {
  const first = parts[0]!;
  const tags = first.kind === "type" && first.name !== "*" ? [first.name] : anyTag;
  const namesClass = parts.some((part) => part.kind === "class" && !part.isGlobal);
  const narrow = (outer: Traits): Traits => ({
    ...outer,
    tags: tags === anyTag ? outer.tags : tags,
    namesClass: namesClass || outer.namesClass,
  });

  for (const part of parts) {
    const outer = part.kind === "parent" ? around.parent : isScope(part) ? around.scope : undefined;
    if (outer) return { ...narrow(outer), isInherited: true };
    if (part.kind === "parent") return { ...plain, owner: "root" };
  }
  if (parts.some(isShell)) return shellTraits;

  // Pseudos only narrow what they stand beside: `:global(a):hover` is as global as `:global(a)`.
  const isLocal = parts.some((part) => !part.isGlobal && !part.kind.startsWith("pseudo"));
  const isGlobal = !isLocal && parts.some((part) => part.isGlobal);
  let traits: Traits = { ...plain, owner: isGlobal ? "global" : "own", tags, namesClass };
  for (const part of parts) {
    if (!isAlternatives(part)) continue;
    const inner = subjectTraits(part.selectors!, around);
    const isUneven = part.selectors!.some((selector) => !traitsOf(selector.at(-1)!, around).namesClass);
    if (inner.owner === "shell") return inner;
    if (isGlobal) continue;
    if (inner.includesShell || (!isLocal && inner.owner !== "own")) {
      return { ...narrow(inner), owner: inner.owner === "global" ? "global" : "mixed", uneven: part };
    }
    if (traits.tags === anyTag) traits = { ...traits, tags: inner.tags };
    if (inner.namesClass && !traits.namesClass)
      traits = { ...traits, namesClass: true, uneven: isUneven ? part : undefined };
  }
  return traits;
}

export function isScope(part: Part): boolean {
  return part.kind === "pseudo-class" && part.name === "scope";
}

function isAlternatives(part: Part): boolean {
  return part.selectors !== undefined && (part.name === "is" || part.name === "where");
}

function isShell({ kind, name }: Part): boolean {
  if (kind === "type") return name === "html" || name === "body";
  if (kind === "pseudo-class") return name === "root" || name === "scope" || name.startsWith("host");
  return kind === "pseudo-element" && name.startsWith("view-transition");
}
