export { type App, mount, type MountOptions } from './mount.js';
