import type { CancellationToken, TextDocumentPositionParams } from "vscode-languageserver";
import type { OpenFile } from "../workspace.ts";

/** A request about an open component. */
export interface Request<Params = TextDocumentPositionParams> extends OpenFile {
  params: Params;
  /** Where the cursor is, if the request has a position. */
  offset: number;
  token: CancellationToken;
  /** Asks TypeScript the same, with these changes to the parameters. */
  forward<Result>(changes?: Partial<Params>): Promise<Result | undefined>;
}
