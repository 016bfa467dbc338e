// The places in the source that a finding in a rendered page is about.
import {
  type Analysis,
  flatten,
  type IgnoreTest,
  isRequestAttribute,
  type Node,
  readIgnores,
  type SourceFile,
} from "#compiler";

/** One version of a file. An edit makes another, so what is still wrong after it is logged again. */
export interface KnownFile {
  number: number;
  source: SourceFile;
  isIgnored: IgnoreTest;
  /** The offsets of the elements whose attributes are all written out. */
  fixedElements: ReadonlySet<number>;
  /** The offsets of the elements and tags on which `hx-post` or its kin is written. */
  requesters: ReadonlySet<number>;
  /** The offsets of the nodes that stand directly in a `{#fragment}` or a snippet, with which a route can answer. */
  answers: ReadonlySet<number>;
}

export interface Place {
  file: KnownFile;
  offset: number;
  /** The class that a component's tag has passed. */
  passedClass?: string | undefined;
}

function isFixedElement(node: Node): boolean {
  if (node.type !== "Element") return false;
  return node.attributes.every((each) => each.type === "Attribute" && (!each.value || each.value.kind === "literal"));
}

function isRequester(node: Node): boolean {
  return (node.type === "Element" || node.type === "Component") && node.attributes.some(isRequestAttribute);
}

export function knownFile(number: number, analysis: Analysis): KnownFile {
  const offsetsOf = (choose: (node: Node) => Node | Node[]): Set<number> =>
    new Set(
      analysis.trees.flatMap(({ nodes, toFile }) =>
        flatten(nodes)
          .flatMap(choose)
          .map(({ start }) => toFile(start)),
      ),
    );
  return {
    number,
    source: analysis.source,
    isIgnored: readIgnores(analysis),
    fixedElements: offsetsOf((node) => (isFixedElement(node) ? node : [])),
    requesters: offsetsOf((node) => (isRequester(node) ? node : [])),
    answers: offsetsOf((node) => (node.type === "FragmentBlock" || node.type === "SnippetBlock" ? node.children : [])),
  };
}

/** A file with no markup that tidos compiles, such as one with JSX. */
export function plainFile(number: number, source: SourceFile): KnownFile {
  const none = new Set<number>();
  return { number, source, isIgnored: () => false, fixedElements: none, requesters: none, answers: none };
}

/**
 * The tags that gave an element some of its `classes`, from outside what will answer its swap. That is taken to be the
 * file in which the request is written, or a named fragment around it.
 */
export function tagsThatLoseClasses(path: Place[], classes: string[], triggerPath: Place[]): Place[] {
  const requester = triggerPath.find(({ file, offset }) => file.requesters.has(offset)) ?? triggerPath.at(-1);
  const answer = path.findIndex(({ file, offset }) => file === requester?.file || file.answers.has(offset));
  return path
    .slice(0, answer)
    .filter(({ passedClass }) => passedClass?.match(/\S+/g)?.every((name) => classes.includes(name)));
}

/**
 * The app's tags that bring a mistake about, where the elements alone may be right: those that put one component in
 * another, or give one the value for an id. A path has the tags around an element, and ends in that element.
 */
export function callersAtFault(
  path: Place[],
  otherPath: Place[],
  isNesting: boolean,
  isOwn: (place: Place) => boolean,
): Place[] {
  const isSame = (first: Place, second: Place | undefined): boolean =>
    first.file === second?.file && first.offset === second.offset;
  // A mistake inside one component is the same wherever that is used, so the tags that both paths share do not count.
  const shared = path.findIndex((place, index) => !isSame(place, otherPath[index]));
  const paths = shared < 0 || otherPath.length === 0 ? [path] : [path.slice(shared), otherPath.slice(shared)];
  return paths.flatMap((places) => {
    const { file, offset } = places.at(-1) ?? {};
    if (!file || (!isNesting && file.fixedElements.has(offset!))) return [];
    // The tags from the element's own file inwards only hold it in a slot.
    const outside = places.slice(
      0,
      places.findIndex((place) => place.file === file),
    );
    return outside.findLast(isOwn) ?? [];
  });
}
