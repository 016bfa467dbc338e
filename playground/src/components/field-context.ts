import { createContext } from "tidos";

/** What a Field tells the control inside it. */
export const FieldContext = createContext<{
  name: string;
  /** The id of the error message, if there is one. */
  problemId: string | undefined;
}>();
