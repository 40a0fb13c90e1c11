import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';
import './journal.css';

const Walks = () => [
  h('h1', 'Your walks'),
  h('p', 'Heron Ridge, last Sunday. Clear, with a cold wind at the top.'),
  h('embed', { id: 'ridge', type: 'native/trail-link', style: 'height: 48px' }),
  h(RouterLink, { to: '/plan' }, () => 'Plan the next one'),
];

const router = createRouter({
  history: createWebHistory(new URL('.', location.href).pathname),
  routes: [
    { path: '/', alias: '/index.html', component: { render: Walks } },
    { path: '/plan', component: () => import('./plan.js') },
  ],
});

createApp(RouterView).use(router).mount('#journal');
