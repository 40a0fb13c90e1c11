/** A same-layer tag of the page. Its size is in vp. */
export interface Tag {
  type: string;
  width: number;
  height: number;
}
