import type { Markers } from "./markers.ts";
import type { Compound, Part, Selector } from "./selector.ts";
import { anyTag, type Surroundings, type Traits, traitsOf } from "./traits.ts";

/** A printed compound, split where its marker goes. */
export interface Piece {
  before: string;
  /** Its element must match one of these. Empty if it may be any element. */
  allowed: string[];
  after: string;
  traits: Traits;
}

/** What a selector's last compound may match. */
export interface Reach {
  /** Something else tests that element, such as the compound around `:not()`. */
  isTested?: boolean;
  /** It may be `<html>` or `<body>`, which lack the class. */
  shell?: boolean;
  /** It may carry a passed class though it names none. */
  passed?: boolean;
  /** One of the file's own elements is matched further on, so this cannot style what is not the file's. */
  isAnchored?: boolean;
}

/** Works out the markers that keep selectors to a file's elements, and adds no specificity. */
export class Marking {
  readonly #markers: Markers;
  readonly #around: Surroundings;

  constructor(markers: Markers, around: Surroundings) {
    this.#markers = markers;
    this.#around = around;
  }

  print(selector: Selector, reach: Reach): string {
    return this.pieces(selector, reach).map(printPiece).join("");
  }

  pieces(selector: Selector, subject: Reach): Piece[] {
    const pieces: Piece[] = [];
    let reach = subject;
    for (let index = selector.length - 1; index >= 0; index--) {
      const compound = selector[index]!;
      const piece = this.#piece(compound, reach);
      pieces.push(piece);
      const { owner } = piece.traits;
      const isAnchored = reach.isAnchored === true || owner !== "global";
      const isAncestor = compound.combinator === " " || compound.combinator === ">";
      reach = { isAnchored, shell: isAnchored && isAncestor };
    }
    return pieces.reverse();
  }

  #piece(compound: Compound, reach: Reach): Piece {
    const { combinator, parts } = compound;
    const traits = traitsOf(compound, this.#around);
    const allowed = this.#allowed(traits, reach);
    const piece: Piece = { before: combinator, allowed, after: "", traits };
    for (const part of parts) {
      const text = this.#printPart(part, traits, reach);
      if (piece.after || part.kind === "pseudo-element") piece.after += text;
      else piece.before += text;
    }
    return piece;
  }

  #allowed({ owner, tags, namesClass, isInherited }: Traits, reach: Reach): string[] {
    const markers = this.#markers;
    if (isInherited && (reach.isAnchored || reach.isTested)) return [];
    if (owner === "root") return [markers.root()];
    if (owner !== "own" || reach.isTested) return [];
    const allowed = [markers.own(tags)];
    if (markers.passesClass && (namesClass || reach.passed)) allowed.push(markers.passed());
    if (reach.shell && tags === anyTag) allowed.push("html", "body");
    return allowed;
  }

  #printPart(part: Part, traits: Traits, reach: Reach): string {
    // The marker for the outermost elements takes the place of a top-level `&`.
    if (part.kind === "parent" && !this.#around.parent) return "";
    if (!part.selectors) return part.text;
    const isAnchored = reach.isAnchored === true || traits.owner !== "global";
    let inner: Reach = { isTested: true, isAnchored };
    if (part.name === "has") inner = { isAnchored, shell: traits.tags === anyTag };
    else if (part === traits.uneven && (traits.owner !== "own" || this.#markers.passesClass)) {
      inner = reach;
    }
    return `${part.text}${part.selectors.map((selector) => this.print(selector, inner)).join(",")})`;
  }
}

export function printPiece({ before, allowed, after }: Piece): string {
  return allowed.length > 0 ? `${before}:where(${allowed.join(",")})${after}` : before + after;
}
