/** For each key that the app has given, the places in `files` of all that its chunk needs. */
export type Needs = Record<string, number[]>;

/** What a build knows of its lazy chunks. */
export interface ChunkTable {
  /** Scripts and stylesheets, from the script that holds the table. */
  files: string[];
  /** Given to `asyncData` or `asyncUrl`. These win over a map. */
  named: Needs;
  components: Needs;
  modules: Needs;
  /** What an empty `x-load` is taken for. */
  bare: string;
}
