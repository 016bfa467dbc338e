declare module "*?client" {
  /** The URL of the script's bundle for the browser. */
  const url: string;
  export default url;
}
