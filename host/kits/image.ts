export * from '../../native-components/components/media/image-kit.js';
