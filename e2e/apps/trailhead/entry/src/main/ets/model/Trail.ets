export interface Trail {
  id: string;
  name: Resource;
  text: Resource;
  picture: Resource;
  kilometers: number;
  climb: number;
}

export const TRAILS: Trail[] = [
  {
    id: 'ridge',
    name: $r('app.string.ridge'),
    text: $r('app.string.ridge_text'),
    picture: $r('app.media.ridge'),
    kilometers: 14,
    climb: 920
  },
  {
    id: 'lake',
    name: $r('app.string.lake'),
    text: $r('app.string.lake_text'),
    picture: $r('app.media.lake'),
    kilometers: 6,
    climb: 40
  },
  {
    id: 'dunes',
    name: $r('app.string.dunes'),
    text: $r('app.string.dunes_text'),
    picture: $r('app.media.dunes'),
    kilometers: 9,
    climb: 180
  },
];
