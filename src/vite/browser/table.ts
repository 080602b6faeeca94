/** For each name, as `loaderNamed` looks it up, the places in `files` of all that its chunk needs. */
export type Needs = [name: string, files: number[]][];

/** What a build knows of its lazy chunks. */
export interface ChunkTable {
  /** Scripts and stylesheets, from the script that holds the table. */
  files: string[];
  components: Needs;
  modules: Needs;
  /** What an empty `x-load` is taken for. */
  bare: string;
}
