/** What shows before an animation starts (`Backwards`) and after it ends (`Forwards`). */
export enum FillMode {
  None = 0,
  Forwards = 1,
  Backwards = 2,
  Both = 3,
}
