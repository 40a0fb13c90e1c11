import { Column, InputType, Search, state, Text, TextArea, TextInput } from '../../index.js';
import type { GalleryScene } from '../demo.js';

export default [
  {
    title: 'TextInput',
    height: 296,
    create() {
      const code = state('12');
      return () => {
        Column({ space: 10 }, () => {
          TextInput({ placeholder: 'Name, in any script' });
          TextInput({ text: '同层渲染 and 🙂' }).cancelButton({}).accessibilityText('Title');
          TextInput({ text: 'open sesame', placeholder: 'Password' }).type(InputType.Password);
          TextInput({ text: 'مرحبا بالعالم', placeholder: 'Greeting' });
          TextInput({ text: code.value, placeholder: 'Code' })
            .type(InputType.Number)
            .maxLength(6)
            .showUnderline(true)
            .showError(code.value.length < 6 ? 'A code has six digits.' : undefined)
            .onChange((text) => (code.value = text));
        }).padding(12);
      };
    },
  },
  {
    title: 'TextArea',
    height: 176,
    create: () => () => {
      Column({ space: 10 }, () => {
        TextArea({ placeholder: 'Leave a note' });
        TextArea({
          text: 'It wraps and grows with its text, up to three lines.\n多出来的文字可以滚动。',
          placeholder: 'Review',
        })
          .maxLines(3)
          .maxLength(120)
          .showCounter(true);
      }).padding(12);
    },
  },
  {
    title: 'Search',
    height: 140,
    create() {
      const searched = state('');
      return () => {
        Column({ space: 10 }, () => {
          Search({ placeholder: 'Search the shop' }).onSubmit((text) => (searched.value = text));
          Search({ value: 'green tea', placeholder: 'Search teas' })
            .searchButton('Search')
            .onSubmit((text) => (searched.value = text));
          Text(searched.value ? `Searched for “${searched.value}”` : 'Enter submits.')
            .fontSize(13)
            .opacity(0.6);
        }).padding(12);
      };
    },
  },
] satisfies GalleryScene[];
