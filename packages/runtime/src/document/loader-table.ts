// What the plugin and the server tell the loader in the browser. After a deployment an old loader reads a new build's
// table and markers, so a later format may only add to these. They are tuples to keep the loader small.

export type StylesheetRow = [
  url: string,
  /** A higher rank wins ties. Within a rank, the component that renders later wins, and then the earlier row. */
  rank: number,
  /** Empty for the shared stylesheet, which every page lists. */
  className: string,
  media: string,
  /** It styles view transitions, and so stays on until a running one has ended. */
  hasTransitions: 0 | 1,
  /** A page that lists it keeps it on, also when its elements have left. */
  staysWithPage: 0 | 1,
];

/** The class of a row that is only there for its link to be switched off. */
export const retiredClass = "retired";

/** In the browser, all of its URLs are absolute. */
export type LoaderTable = [
  /** A hash of the build's stylesheets and scripts, as a decimal number. The dev server's is empty. */
  build: string,
  stylesheets: StylesheetRow[],
  /** The modules of one class run in this order. Each script also has a class of its own, the same in every build. */
  scripts: Record<string, string[]>,
  /** Finds the page marker, and every element that has one of the table's classes. */
  selector: string,
  /** The stylesheets that components link themselves, by a hash of each source's path. */
  links: Record<string, string>,
  /** It has taken the place of another build's table, whose scripts may have run. */
  isUpdate?: boolean,
];

/** What a page needs to know, besides the table, to change over to a build. */
export interface UpdateFacts {
  /** The classes that each stand for one script. */
  scriptClasses: string[];
  /** For the class of a file's scoped page-wide CSS, the class of that file's elements. */
  scopeClasses: Record<string, string>;
}

/** A module that gives the table to take the place of `current`. `started` lists the scripts that have begun to run. */
export interface TableChange {
  default(current: LoaderTable, started: string[], nonce: string): LoaderTable;
}

/** `<html>`, on which the loader leaves the means to change its table. */
export type LoaderRoot = HTMLElement & { tidos?(change: TableChange): void };

/** The attributes of `<html>` or `<body>` that follow a swap. Each class is an entry, whose name starts with a dot. */
export type ShellState = Record<string, string>;

/** What a whole document says of itself, in the `<template tidos="…">` that ends its body. */
export type PageState = [
  build: string,
  /** The classes of its scripts and then of its page-wide CSS, each in the order of the render. */
  classes: string[],
  html: ShellState,
  body: ShellState,
];
