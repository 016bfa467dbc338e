import { type Html, nativeElement } from "tidos";
import script from "../browser/copy-counter.ts?client";

/** Renders `<copy-counter unit-price="…">`, and puts its script in the head. */
export const CopyCounter = nativeElement<{ unitPrice: number; class?: string; children: Html }>("CopyCounter", script);
