import { CounterCard } from './CounterCard';
import { Tag } from './Tag';

/** Chooses the component for each type of tag. The root must have the size of the tag. */
@Builder
export function tagContent(tag: Tag) {
  Stack() {
    if (tag.type === 'native/counter') {
      CounterCard()
    }
  }
  .width(tag.width)
  .height(tag.height)
}
