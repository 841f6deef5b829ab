export const pipelineOf =
  ({ concatMap, from, lastValueFrom, reduce }) =>
  (objects, stage) =>
    lastValueFrom(
      from(objects).pipe(
        concatMap(stage),
        reduce((total, n) => total + n, 0),
      ),
    );
