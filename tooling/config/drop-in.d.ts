interface ImportMeta {
  /**
   * True in the copy of the sources that `@millrace/rxjs` bundles, where they must do just what RxJS does. Each
   * build replaces it with a constant, so neither side pays for the other's branch.
   */
  readonly dropIn?: boolean;
}
