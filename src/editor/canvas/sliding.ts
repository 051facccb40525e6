import { distinctUntilChanged, map, type Observable, of, pairwise, startWith, switchMap, timer } from "rxjs";

/** Milliseconds without a move after which a pan has ended. A wheel or a trackpad does not say when it has. */
const REST = 300;

/** Whether the view is being panned, given its scale after each move. */
export function sliding(scales: Observable<number>): Observable<boolean> {
  const untilRest = timer(REST).pipe(
    map(() => false),
    startWith(true),
  );
  return scales.pipe(
    pairwise(),
    switchMap(([before, after]) => (before === after ? untilRest : of(false))),
    distinctUntilChanged(),
  );
}
