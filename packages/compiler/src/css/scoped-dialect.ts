import type { Dialect, Heads } from "./dialect.ts";
import { Marking, type Piece, printPiece } from "./mark.ts";
import { type Markers, tieBreaker } from "./markers.ts";
import { createPart, type Part, type Selector, withParent } from "./selector.ts";
import { anyTag, isScope, type Surroundings, subjectTraits, type Traits } from "./traits.ts";

/** What all of a file's selectors share. */
export interface FileScope {
  markers: Markers;
  /** Rules for `html` and `body` gain a class too, because rules that have gained one can match those elements. */
  weighsShell: boolean;
  /** Set on finding a selector that matches both the shell and other elements. */
  mixesShell: boolean;
}

interface Place extends Surroundings {
  /** What a nested selector starts with if it does not say. */
  implied?: Part;
  /** An outer selector is scoped, and so all that is nested in it is too. */
  isScoped?: boolean;
}

const ampersand = createPart("parent", "&");
const scopeRoot = createPart("pseudo-class", ":where(:scope)", "scope");

/**
 * Keeps selectors to a file's own elements. A selector gains its one class of specificity only where it heads
 * declarations. As the parent of nested rules it gains none, so it does not matter how often they say `&`, or where.
 */
export class ScopedDialect implements Dialect {
  readonly #file: FileScope;
  readonly #place: Place;
  readonly #marking: Marking;

  constructor(file: FileScope, place: Place = {}) {
    this.#file = file;
    this.#place = place;
    this.#marking = new Marking(file.markers, place);
  }

  rule(written: Selector[]): Heads {
    const selectors = this.#complete(written);
    return {
      subject: () => selectors.map((selector) => this.#weigh(selector)).join(","),
      context: () => {
        const { head, traits, isScoped } = this.#context(selectors);
        const place = { parent: traits, scope: this.#place.scope, implied: ampersand, isScoped };
        return { head, inside: new ScopedDialect(this.#file, place) };
      },
    };
  }

  scope(start: Selector[] | undefined): { start: string; inside: Dialect } {
    // With no start, the root would be the parent of the <style>, which moves to the head.
    const selectors = start ? this.#complete(start) : [[{ combinator: "", parts: [ampersand] }]];
    const { head, traits, isScoped } = this.#context(selectors);
    const place = { parent: traits, scope: traits, implied: scopeRoot, isScoped };
    return { start: head, inside: new ScopedDialect(this.#file, place) };
  }

  limits(selectors: Selector[]): string {
    return selectors.map((selector) => this.#marking.print(selector, { isAnchored: true, shell: true })).join(",");
  }

  bare(): string | undefined {
    return this.#place.implied === scopeRoot ? this.#weigh([{ combinator: "", parts: [scopeRoot] }]) : undefined;
  }

  #complete(selectors: Selector[]): Selector[] {
    const { implied } = this.#place;
    if (!implied) return selectors;
    const isParent = (part: Part): boolean => part.kind === "parent" || (implied === scopeRoot && isScope(part));
    return selectors.map((selector) => withParent(selector, implied, isParent));
  }

  #context(selectors: Selector[]): { head: string; traits: Traits; isScoped: boolean } {
    const { markers } = this.#file;
    const uses = markers.uses;
    const traits = subjectTraits(selectors, this.#place);
    // Nested rules test an own parent again where they have to, so here it may match more than it would style.
    const isOwn = traits.owner === "own";
    const isLoose = isOwn || traits.includesShell;
    const reach = { isAnchored: isLoose, shell: isLoose, passed: isOwn && !traits.namesClass };
    const head = selectors.map((selector) => this.#marking.print(selector, reach)).join(",");
    // The tags are recorded now, and a long list of them should not cost each nested rule again.
    const tags = traits.tags === anyTag ? anyTag : [];
    return { head, traits: { ...traits, tags }, isScoped: this.#place.isScoped === true || markers.uses > uses };
  }

  #weigh(selector: Selector): string {
    const file = this.#file;
    const uses = file.markers.uses;
    const pieces = this.#marking.pieces(selector, {});
    const subject = pieces.at(-1)!;
    const { owner, includesShell } = subject.traits;
    if (owner === "mixed" && includesShell) file.mixesShell = true;

    const last =
      owner === "shell" || owner === "mixed" ? undefined : pieces.findLast(({ allowed }) => allowed.length > 0);
    if (last && !last.allowed.includes("html")) {
      const [own, passed] = last.allowed;
      const forOwn = printWith(pieces, last, own!);
      return passed ? `${forOwn},${printWith(pieces, last, passed + tieBreaker)}` : forOwn;
    }
    const isScoped = this.#place.isScoped === true || file.markers.uses > uses;
    const gains = owner === "shell" ? file.weighsShell : isScoped;
    return printWith(pieces, subject, gains ? file.markers.weight : "");
  }
}

function printWith(pieces: Piece[], carrier: Piece, marker: string): string {
  return pieces.map((piece) => (piece === carrier ? piece.before + marker + piece.after : printPiece(piece))).join("");
}
