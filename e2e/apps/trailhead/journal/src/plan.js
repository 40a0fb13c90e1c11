import { h } from 'vue';

export default {
  render: () => [h('h1', 'The next walk'), h('embed', { id: 'plan', type: 'native/water', style: 'height: 80px' })],
};
